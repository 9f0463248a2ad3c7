// One wrong character makes a path of something else.
fn main() {
    let text = "a";
    let _ = text..len();
    //~^ ERROR cannot find function `len` in this scope
    let count: text;
    //~^ ERROR expected type, found local variable `text`
}
