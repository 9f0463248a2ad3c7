// So are the variables of the shell.
fn main() {
    println!("$0 lives in $city", "Ada", city = "Rome");
    //~^ ERROR multiple unused formatting arguments
}
