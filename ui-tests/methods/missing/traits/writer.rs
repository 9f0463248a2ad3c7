// `write!` needs a writer.
fn main() {
    let count = 1u8;
    write!(count, "text");
    //~^ ERROR cannot write into `u8`
}
