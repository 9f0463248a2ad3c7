// Each placeholder needs its argument.
fn main() {
    println!("{} of {}", 1);
    //~^ ERROR 2 positional arguments in format string, but there is 1 argument
    println!("{0} of {2}", 1);
    //~^ ERROR invalid reference to positional argument 2 (there is 1 argument)
    println!("{:.*}", 1);
    //~^ ERROR 2 positional arguments in format string, but there is 1 argument
    println!(concat!("{", "total}"));
    //~^ ERROR there is no argument named `total`
}
