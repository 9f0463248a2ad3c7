// Lifetimes are bound alike in a trait and its impls.
//@ edition: 2021

trait View {
    type Part<'a>;
    fn peek<'a>(text: &'a str);
}

impl View for () {
    type Part = ();
    //~^ ERROR lifetime parameters or bounds on associated type `Part` do not match the trait declaration
    fn peek<'a: 'a>(_: &'a str) {}
    //~^ ERROR lifetime parameters do not match the trait definition
}

fn main() {}
