// Some names and numbers cannot stand in a placeholder.
fn main() {
    println!("{_}");
    //~^ ERROR invalid format string: invalid argument name `_`
    println!("{r#fn}");
    //~^ ERROR invalid format string: raw identifiers are not supported
    println!("{:99999}", 1);
    //~^ ERROR invalid format string: integer `99999` does not fit into the type `u16` whose range is `0..=65535`
    println!("{:q}", 1);
    //~^ ERROR unknown format trait `q`
}
