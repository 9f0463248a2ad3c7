// Some arguments of `#[link]` are for other targets, and `cdecl` is too.
#[link(name = "m", import_name_type = "decorated")]
//~^ ERROR import name type is only supported on x86
extern "C" {}
#[link(wasm_import_module = "host", name = "m")]
//~^ ERROR `wasm_import_module` is incompatible with other arguments in `#[link]` attributes
extern "C" {}
extern "cdecl" fn callback() {}
//~^ WARN "cdecl" is not a supported ABI for the current target
//~| WARN this was previously accepted by the compiler but is being phased out; it will become a hard error in a future release!
fn main() {}
