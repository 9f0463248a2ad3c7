// The first argument must be a string literal.
fn main() {
    let total = 1;
    println!(total, ());
    //~^ ERROR format argument must be a string literal
    println!({total});
    //~^ ERROR format argument must be a string literal
    println!(b"total");
    //~^ ERROR format argument must be a string literal
    format!();
    //~^ ERROR requires at least a format string argument
}
