// The notes follow the impls from the missing trait back to the bound that asked for it.
trait Ship {}
trait Pack {}
struct Crate<T>(T);
struct Glass;
impl<T: Pack> Ship for Crate<T> {}

fn send<T: Ship>(_parcel: T) {}

fn main() {
    let parcel = Crate(Glass);
    send(parcel);
    //~^ ERROR the trait bound `Glass: Pack` is not satisfied
}
