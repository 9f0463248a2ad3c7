// An earlier call decided the type of a method's argument.
//@ edition: 2021

fn main() {
    let mut flags = Vec::new();
    flags.push(true);
    flags.push('y');
    //~^ ERROR mismatched types
}
