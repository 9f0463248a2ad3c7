// Functions that cannot be `const`.
//@ edition: 2021

trait Size {
    const fn size();
    //~^ ERROR functions in traits cannot be declared const
}

const async fn later() {}
//~^ ERROR functions cannot be both `const` and `async`

fn main() {}
