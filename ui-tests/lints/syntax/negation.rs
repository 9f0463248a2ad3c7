// A double minus is no decrement, and a minus binds less tightly than a method call.
//@ check-pass
#![warn(ambiguous_negative_literals)]

fn main() {
    let level = 3;
    let _ = --level;
    //~^ WARN use of a double negation
    let _ = -2_i32.pow(2);
    //~^ WARN `-` has lower precedence than method calls, which might be unexpected
}
