// A trait object cannot be taken out of its reference.
//@ edition: 2021

fn test(shown: &dyn std::fmt::Debug) {
    let &inner = shown;
    //~^ ERROR type `&dyn Debug` cannot be dereferenced
}

fn main() {}
