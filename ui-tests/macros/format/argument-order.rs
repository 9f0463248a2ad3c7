// Named arguments are unique, and come last.
fn main() {
    println!("{side}", side = 1, side = 2);
    //~^ ERROR duplicate argument named `side`
    println!("{side} {}", side = 1, 2);
    //~^ ERROR positional arguments cannot follow named arguments
    println!("{}" 1);
    //~^ ERROR expected `,`, found `1`
}
