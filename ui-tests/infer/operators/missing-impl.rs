// A local type lacks an operator.
//@ edition: 2021

struct Money(u32);

fn main() {
    let _ = Money(1) + Money(2);
    //~^ ERROR cannot add `Money` to `Money`
    let _ = Money(1) == Money(2);
    //~^ ERROR binary operation `==` cannot be applied to type `Money`
    let _ = -Money(1);
    //~^ ERROR cannot apply unary operator `-` to type `Money`
}
