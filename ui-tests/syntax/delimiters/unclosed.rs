// The indentation shows which brace lacks its partner.
//@ edition: 2021

fn count(ready: bool) {
    if ready {
        let _ = 1;
}

fn main() {} //~ ERROR this file contains an unclosed delimiter
