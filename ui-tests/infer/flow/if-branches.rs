// The branches of an `if` disagree.
//@ edition: 2021

fn main() {
    let _mode = if true {
        1u8
    } else {
        "auto"
        //~^ ERROR `if` and `else` have incompatible types
    };
}
