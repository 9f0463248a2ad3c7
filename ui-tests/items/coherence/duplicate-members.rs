// A type may have only one inherent item of a name.
//@ edition: 2021

struct Grid<T>(T);

impl Grid<u8> { fn width() {} }
impl Grid<u16> { fn width() {} }

impl Grid<String> { fn depth() {} }
//~^ ERROR duplicate definitions with name `depth`
impl<T: Copy> Grid<T> { fn depth() {} }

impl Grid<bool> {
    fn height() {}
    fn height() {}
    //~^ ERROR duplicate definitions with name `height`
}

fn main() {}
