// A default cannot use a later parameter, nor `Self`.
struct Early<A = B, B = u8>(A, B);
//~^ ERROR generic parameter defaults cannot reference parameters before they are declared
struct Nested<A = Box<Self>>(A);
//~^ ERROR generic parameters cannot use `Self` in their defaults

fn main() {}
