// An unmet bound is shown at the innermost type that has it.
//@ edition: 2021

trait Key {}
struct Index<K: Key>(K);

struct Table { rows: Vec<Option<Index<f32>>> }
//~^ ERROR the trait bound `f32: Key` is not satisfied

fn search(_: &[Index<bool>]) {}
//~^ ERROR the trait bound `bool: Key` is not satisfied

fn main() {}
