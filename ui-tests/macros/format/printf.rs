// The directives of printf are translated where they can be.
fn main() {
    println!("%-8s|%05d|%+.2f|%#x|%6s|%.3d", "a", 1, 2.0, 3, "b", 4);
    //~^ ERROR multiple unused formatting arguments
    println!("%*d", 4, 1);
    //~^ ERROR multiple unused formatting arguments
    println!("% d %n", 1);
    //~^ ERROR argument never used
}
