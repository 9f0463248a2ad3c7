// A reference to a function is not the address of its code.
//@ check-pass
fn start() {}
unsafe fn pick<T>(first: T, _second: T) -> T { first }

fn main() {
    println!("{:p} {:p}", &start, &pick::<u8>);
    //~^ WARN taking a reference to a function item does not give a function pointer
    //~| WARN taking a reference to a function item does not give a function pointer
    println!("{:p}", start as fn());
}
