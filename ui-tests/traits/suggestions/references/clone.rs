// A reference to a type parameter was passed where its value would do.
trait Job {}
fn queue(_: impl Job) {}

fn retry<J: Job>(job: &J) {
    queue(job);
    //~^ ERROR the trait bound `&J: Job` is not satisfied
}

fn main() {}
