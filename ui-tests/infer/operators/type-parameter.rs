// A type parameter lacks the bound for an operator.
//@ edition: 2021

fn sum<T>(a: T, b: T) -> T {
    a + b
    //~^ ERROR cannot add `T` to `T`
}

fn shrink<T>(mut a: T, b: T) {
    a -= b;
    //~^ ERROR binary assignment operation `-=` cannot be applied to type `T`
}

fn main() {}
