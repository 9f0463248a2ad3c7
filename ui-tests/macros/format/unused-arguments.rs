// Each argument needs its placeholder.
fn main() {
    let total = 1;
    println!("total", total);
    //~^ ERROR argument never used
    println!("{}", 1, 2, extra = 3);
    //~^ ERROR multiple unused formatting arguments
    println!("{total}", total);
    //~^ ERROR redundant argument
}
