// An included file must exist.
fn main() {
    include_str!("absent.txt");
    //~^ ERROR couldn't read `$DIR/absent.txt`: No such file or directory (os error 2)
}
