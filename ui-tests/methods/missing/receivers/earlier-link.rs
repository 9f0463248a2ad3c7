// An earlier link of the chain has the method.
struct Draft;
struct Letter;

impl Draft {
    fn revise(&self) {}
    fn seal(&self) -> Letter { Letter }
}

fn main() {
    Draft.seal().revise();
    //~^ ERROR no method named `revise` found for struct `Letter` in the current scope
}
