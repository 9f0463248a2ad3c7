// `offset_of!` takes a path of fields.
struct Row { cells: [u8; 2] }

fn main() {
    std::mem::offset_of!(Row, cells[1]);
    //~^ ERROR array indexing not supported in offset_of
}
