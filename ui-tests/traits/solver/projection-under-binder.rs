//@ check-pass
// A bound on a projection under `for<'a>` waits until its type is known.
trait Lend {
    type Loan<'a>;
}
impl Lend for u8 {
    type Loan<'a> = &'a u8;
}

fn borrow<T: Lend>(_: T) where for<'a> T::Loan<'a>: Copy {}

fn main() {
    borrow(1u8);
}
