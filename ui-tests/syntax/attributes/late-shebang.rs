// A shebang is the very first line.
//@ edition: 2021

#!/bin/sh
//~^ ERROR expected `[`, found `/`

fn main() {}
