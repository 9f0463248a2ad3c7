// A pointer cast may add only the auto traits that are supertraits.
trait Job {}
trait SentJob: Send {}

fn add(job: *const dyn Job, sent: *const dyn SentJob) {
    let _ = job as *const (dyn Job + Send);
    //~^ ERROR cannot add auto trait `Send` to dyn bound via pointer cast
    let _ = job as *const (dyn Job + Sync + Send);
    //~^ ERROR cannot add auto traits `Send` and `Sync` to dyn bound via pointer cast
    let _ = sent as *const (dyn SentJob + Send);
}

fn main() {}
