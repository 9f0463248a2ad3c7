// `main` is not at the crate's root, where a constant has its name.
mod app {
    fn main() {}
}
const main: u8 = 0;
//~^ ERROR `main` function not found in crate `nested_main`
