//@ edition: 2021
// Three things that have no meaning at compile time.
const fn same(a: *const u8, b: *const u8) -> bool {
    a == b
    //~^ ERROR pointers cannot be reliably compared during const eval
}

const fn pause() {
    unsafe { std::arch::asm!("") }
    //~^ ERROR inline assembly is not allowed in constant functions
}

const LATER: () = {
    std::mem::forget(async {});
    //~^ ERROR `async` blocks are not allowed in constants
};

fn main() {}
