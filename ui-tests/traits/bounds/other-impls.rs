// A few impls are shown in the source, and many as a list.
trait Few {}
impl Few for u8 {}
impl Few for i8 {}

trait Many {}
impl Many for u8 {}
impl Many for u16 {}
impl Many for u32 {}
impl Many for u64 {}
impl Many for usize {}

fn few(_: impl Few) {}
fn many(_: impl Many) {}

fn main() {
    few(1.5f32);
    //~^ ERROR the trait bound `f32: Few` is not satisfied
    many(-1i32);
    //~^ ERROR the trait bound `i32: Many` is not satisfied
}
