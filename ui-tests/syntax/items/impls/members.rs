// Not every item can be a member.
//@ edition: 2021

trait Shape {
    struct Corner;
    //~^ ERROR struct is not supported in `trait`s or `impl`s
    static SIDES: u8;
    //~^ ERROR associated `static` items are not allowed
}

extern "C" {
    const LIMIT: u8;
    //~^ ERROR extern items cannot be `const`
}

trait Sized {
    let size = 1;
    //~^ ERROR non-item in item list
}

fn main() {}
