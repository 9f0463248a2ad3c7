// Struct literals and tuple patterns name what does not exist.
fn main() {
    let Wrapped(_) = Parcel { weight: 1 };
    //~^ ERROR cannot find struct, variant or union type `Parcel` in this scope
    //~| ERROR cannot find tuple struct or tuple variant `Wrapped` in this scope
}
