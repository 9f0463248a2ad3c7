// An auto trait has no parameters, supertraits or items.
auto trait Tagged<Tag> {}
//~^ ERROR auto traits cannot have generic parameters
//~| ERROR auto traits are experimental and possibly buggy
auto trait Plain: Clone {}
//~^ ERROR auto traits cannot have super traits or lifetime bounds
//~| ERROR auto traits are experimental and possibly buggy
auto trait Loud {
//~^ ERROR auto traits are experimental and possibly buggy
    fn shout();
    //~^ ERROR auto traits cannot have associated items
}

fn main() {}
