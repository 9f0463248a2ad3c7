// `..` ends the fields of a struct pattern.
//@ edition: 2021

struct Size {
    width: u8,
}

fn read(size: Size) {
    let Size { .., width: _ } = size;
    //~^ ERROR expected `}`, found `,`
    let Size { .., } = size;
    //~^ ERROR expected `}`, found `,`
    let Size { ... } = size;
    //~^ ERROR expected field pattern, found `...`
    let Size { rest @ .. } = size;
    //~^ ERROR `@ ..` is not supported in struct patterns
    let Size { mut width: wide } = size;
    //~^ ERROR expected `,`
}

fn main() {}
