// Python's placeholders are recognised.
fn main() {
    let point = (1, 2);
    println!("{point.0}");
    //~^ ERROR invalid format string: tuple index access isn't supported
    println!("{=}", point);
    //~^ ERROR invalid format string: python's f-string debug `=` is not supported in rust, use `dbg(x)` instead
    println!("{:,}", 1000);
    //~^ ERROR invalid format string: python's numeric grouping `,` is not supported in rust format strings
}
