// `_` is no type outside a body.
struct Counter {
    count: _,
    //~^ ERROR the placeholder `_` is not allowed within types on item signatures for structs
}

type Names = Vec<_>;
//~^ ERROR the placeholder `_` is not allowed within types on item signatures for type aliases

fn add(_: _) {}
//~^ ERROR the placeholder `_` is not allowed within types on item signatures for functions

fn main() {}
