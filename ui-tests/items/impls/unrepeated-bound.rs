// An impl's associated type repeats the bounds on the parameters of the trait's.
//@ edition: 2021

trait Family {
    type Member<T: Copy>;
}

impl Family for u8 {
    type Member<T> = Option<T>;
    //~^ ERROR the trait bound `T: Copy` is not satisfied
}

fn main() {}
