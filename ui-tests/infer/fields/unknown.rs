// A field that does not exist.
//@ edition: 2021

struct Size {
    width: u32,
    height: u32,
}

struct Window {
    size: Size,
}

fn show(window: Window, size: Size, pointer: *const Size) {
    let _ = size.widht;
    //~^ ERROR no field `widht` on type `Size`
    let _ = size.depth;
    //~^ ERROR no field `depth` on type `Size`
    let _ = window.width;
    //~^ ERROR no field `width` on type `Window`
    let _ = pointer.width;
    //~^ ERROR no field `width` on type `*const Size`
}

fn main() {}
