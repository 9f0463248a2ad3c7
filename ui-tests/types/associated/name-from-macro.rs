// The name of a missing associated type comes from a macro's variable.
macro_rules! part {
    ($name:ident) => { T::$name };
}

fn first<T>(_: part!(Head)) {}
//~^ ERROR associated type `Head` not found for `T`

fn main() {}
