// `?` needs a colon before it.
fn main() {
    let total = 1;
    println!("{total?}");
    //~^ ERROR invalid format string: expected `}`, found `?`
}
