// Spare semicolons, doc comments on statements and `pub` on a nameless constant do nothing.
//@ check-pass
#![warn(unused)]

pub const _: u8 = 0;
//~^ WARN visibility qualifiers have no effect on `const _` declarations

fn main() {
    /// The answer.
    //~^ WARN unused doc comment
    let _answer = 42;;;
    //~^ WARN unnecessary trailing semicolons
}
