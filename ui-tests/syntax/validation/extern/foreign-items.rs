// Foreign items have no bodies, qualifiers or patterns.
//@ edition: 2021

extern "C" {
    fn defined() {}
    //~^ ERROR incorrect function inside `extern` block
    static SET: u8 = 1;
    //~^ ERROR incorrect `static` inside `extern` block
    const fn constant();
    //~^ ERROR functions in `extern` blocks cannot have `const` qualifier
    safe fn trusted();
    //~^ ERROR items in `extern` blocks without an `unsafe` qualifier cannot have safety qualifiers
    fn unpacked(mut count: u8);
    //~^ ERROR patterns aren't allowed in foreign function declarations
}

fn main() {}
