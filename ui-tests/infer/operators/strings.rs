// Two borrowed strings cannot be added.
//@ edition: 2021

fn main() {
    let _ = "left" + "right";
    //~^ ERROR cannot add `&str` to `&str`
}
