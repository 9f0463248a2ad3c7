// Not every block takes inner attributes.
//@ edition: 2021

fn main() {
    if true {
        #![allow(unused)]
        //~^ ERROR an inner attribute is not permitted in this context
    }
}
