// A bound on `Self`, on an associated type or on any other type goes in a `where` clause.
fn copy<T: Copy>(_: &T) {}

trait Sample: Sized {
    fn sample(&self) {
        copy(self);
        //~^ ERROR the trait bound `Self: Copy` is not satisfied
    }
}

fn first<I: Iterator>(item: I::Item) {
    copy(&item);
    //~^ ERROR the trait bound `<I as Iterator>::Item: Copy` is not satisfied
}

fn widen<T>(value: T) -> u64 {
    <u64 as From<T>>::from(value)
    //~^ ERROR the trait bound `u64: From<T>` is not satisfied
}

fn main() {}
