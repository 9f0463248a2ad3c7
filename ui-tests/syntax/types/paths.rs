// The separator of a path is `::`.
//@ edition: 2021

use std:::fmt as _;
//~^ ERROR path separator must be a double colon
use std:io as _;
//~^ ERROR expected `::`, found `:`

fn main() {
    let _ = String:new();
    //~^ ERROR path separator must be a double colon
    let _ = [u8]::len(&[]);
    //~^ ERROR missing angle brackets in associated item path
}
