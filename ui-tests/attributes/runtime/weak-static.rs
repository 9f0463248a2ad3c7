// A weak symbol is held by a pointer.
#![feature(linkage)]
extern "C" {
    #[linkage = "extern_weak"]
    static COUNT: u32;
    //~^ ERROR invalid type for variable with `#[linkage]` attribute
    #[linkage = "extern_weak"]
    static HOOK: Option<extern "C" fn()>;
}
fn main() {}
