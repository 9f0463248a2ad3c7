// An ABI must exist, be stable, and suit the target.
//@ edition: 2021

extern "sistem" fn misspelt() {}
//~^ ERROR invalid ABI: found `sistem`
extern "rust-cold" fn unstable() {}
//~^ ERROR the extern "rust-cold" ABI is experimental and subject to change
extern "stdcall" fn foreign() {}
//~^ ERROR "stdcall" is not a supported ABI for the current target
extern fn unnamed() {}
//~^ WARN `extern` declarations without an explicit ABI are deprecated

fn main() {}
