// Flags in the wrong order get a hint.
fn main() {
    println!("{?:}", 1);
    //~^ ERROR invalid format string: expected format parameter to occur after `:`
    println!("{:?#}", 1);
    //~^ ERROR invalid format string: expected `}`, found `#`
    println!("{>4}", 1);
    //~^ ERROR invalid format string: expected alignment specifier after `:` in format string; example: `{:>?}`
}
