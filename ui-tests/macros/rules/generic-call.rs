// A macro takes no generic arguments.
macro_rules! nothing {
    () => {};
}

fn main() {
    nothing::<u8>!();
    //~^ ERROR generic arguments in macro path
}
