// In `assert_eq!`, the operand is blamed and not the macro.
//@ edition: 2021

fn main() {
    assert_eq!(1u8, 'a');
    //~^ ERROR mismatched types
}
