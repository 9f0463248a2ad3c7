// Qualifiers come in a fixed order, each once.
//@ edition: 2021

unsafe const fn first() {}
//~^ ERROR expected one of `extern` or `fn`, found keyword `const`
unsafe unsafe fn second() {}
//~^ ERROR expected one of `extern` or `fn`, found keyword `unsafe`
const pub fn third() {}
//~^ ERROR expected one of `async`, `extern`, `fn`, `safe`, or `unsafe`, found keyword `pub`

fn main() {}
