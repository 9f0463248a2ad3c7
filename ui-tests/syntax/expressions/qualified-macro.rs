// A macro is not an associated item.
//@ edition: 2021

fn main() {
    let _ = <u8>::build!();
    //~^ ERROR macros cannot use qualified paths
    //~| ERROR cannot find macro `build` in this scope
}
