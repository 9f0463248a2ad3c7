// The method is in an impl whose bounds do not hold.
struct Shelf<T>(T);
struct Vase;

impl<T: Clone + Default> Shelf<T> {
    fn restock(&self) {}
}

fn main() {
    Shelf(Vase).restock();
    //~^ ERROR the method `restock` exists for struct `Shelf<Vase>`, but its trait bounds were not satisfied
}
