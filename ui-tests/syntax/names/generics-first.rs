// Generic parameters follow the name.
//@ edition: 2021

fn<T> identity(value: T) -> T {
//~^ ERROR expected identifier, found `<`
    value
}

fn main() {}
