// An ABI is a string.
//@ edition: 2021

extern 64 fn call() {}
//~^ ERROR non-string ABI literal
//~| WARN `extern` declarations without an explicit ABI are deprecated

fn main() {}
