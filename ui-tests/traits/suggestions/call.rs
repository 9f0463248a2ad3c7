// A function was passed where its result would do, or a pointer to it.
trait Score {}
impl Score for u32 {}
trait Hook {}
impl Hook for fn() {}

fn best() -> u32 {
    10
}
fn record(_: impl Score) {}
fn install(_: impl Hook) {}

fn main() {
    record(best);
    //~^ ERROR the trait bound `fn() -> u32 {best}: Score` is not satisfied
    install(main);
    //~^ ERROR the trait bound `fn() {main}: Hook` is not satisfied
}
