// A group on the command line sets the level of its members.
//@ compile-flags: -D nonstandard-style -W unused-parens -A no-such-thing

struct point;
//~^ ERROR type `point` should have an upper camel case name

fn main() {
    let _origin = (point);
    //~^ WARN unnecessary parentheses around assigned value
}
//~? WARN unknown lint: `no_such_thing`
//~? WARN unknown lint: `no_such_thing`
//~? WARN unknown lint: `no_such_thing`
