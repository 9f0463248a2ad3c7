// A method that takes `self` cannot be called on a trait object.
trait Job {
    fn finish(self);
}
fn run(job: Box<dyn Job>) {
    job.finish();
    //~^ ERROR cannot move a value of type `dyn Job`
}
fn main() {}
