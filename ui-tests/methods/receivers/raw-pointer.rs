// The method is one of what a raw pointer points to.
struct Cell;

impl Cell {
    fn peek(&self) {}
}

fn look(cell: *const Cell) {
    cell.peek();
    //~^ ERROR no method named `peek` found for raw pointer `*const Cell` in the current scope
}

fn main() {}
