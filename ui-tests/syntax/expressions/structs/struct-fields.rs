// Mistakes among the fields of a struct literal.
//@ edition: 2021

struct Size {
    width: u8,
    height: u8,
}

fn resize(old: Size) {
    let _ = Size { width = 1, height: 2 };
    //~^ ERROR expected `:`, found `=`
    let _ = Size { width: 1 height: 2 };
    //~^ ERROR expected one of `,`, `.`, `?`, `}`, or an operator, found `height`
    //~| ERROR missing field `height` in initializer of `Size`
    let _ = Size { old.width, height: 2 };
    //~^ ERROR expected one of `,`, `:`, or `}`, found `.`
    //~| ERROR missing field `width` in initializer of `Size`
    let _ = Size { width: 1, ...old };
    //~^ ERROR expected `..`, found `...`
    let _ = Size { width: 1, ..old, };
    //~^ ERROR cannot use a comma after the base struct
}

fn main() {}
