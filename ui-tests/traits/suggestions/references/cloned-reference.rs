// Without `Clone` on the type, `clone()` copies the reference.
trait Job {}
fn queue(_: impl Job) {}

fn retry<J: Job>(job: &J) {
    queue(job.clone());
    //~^ ERROR the trait bound `&J: Job` is not satisfied
}

fn copies<T>(items: &[T]) -> Vec<T> {
    items.iter().map(|item| item.clone()).collect()
    //~^ ERROR a value of type `Vec<T>` cannot be built from an iterator over elements of type `&T`
}

fn main() {}
