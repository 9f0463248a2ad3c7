// A struct literal starts with its type.
//@ edition: 2021

struct Size {
    width: u8,
}

fn small() -> Size {
//~^ ERROR struct literal body without path
    width: 1,
}

fn main() {
    let _ = { width: 2 };
    //~^ ERROR struct literal body without path
    let _ = _ { width: 3 };
    //~^ ERROR placeholder `_` is not allowed for the path in struct literals
}
