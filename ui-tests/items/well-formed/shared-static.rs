// A static that is not `mut` is shared between threads.
//@ edition: 2021

struct Raw(*const u8);

static SHARED: Raw = Raw(std::ptr::null());
//~^ ERROR `*const u8` cannot be shared between threads safely
static mut OWNED: Raw = Raw(std::ptr::null());

fn main() {}
