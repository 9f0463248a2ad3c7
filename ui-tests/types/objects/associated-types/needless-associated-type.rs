//@ check-pass
// A `dyn` type has no use for an associated type that needs `Self: Sized`.
trait Pool {
    type Handle where Self: Sized;
}

fn drain(_: &dyn Pool<Handle = u8>) {}
//~^ WARN unnecessary associated type bound for dyn-incompatible associated type

fn main() {}
