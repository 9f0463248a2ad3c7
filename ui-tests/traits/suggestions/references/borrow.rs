// A borrow more, less, or of the other kind would meet the bound.
struct Log;
trait Read {}
trait Write {}
trait Close {}
impl Read for &Log {}
impl Write for &mut Log {}
impl Close for Log {}

fn read(_: impl Read) {}
fn write(_: impl Write) {}
fn close(_: impl Close) {}

fn main() {
    read(Log);
    //~^ ERROR the trait bound `Log: Read` is not satisfied
    write(&Log);
    //~^ ERROR the trait bound `&Log: Write` is not satisfied
    close(&&Log);
    //~^ ERROR the trait bound `&&Log: Close` is not satisfied
}
