// Pointers have methods in place of arithmetic.
//@ edition: 2021

fn next(cursor: *const u8) {
    let _ = cursor + 1;
    //~^ ERROR cannot add `{integer}` to `*const u8`
    let _ = cursor[1];
    //~^ ERROR cannot index into a value of type `*const u8`
}

fn main() {}
