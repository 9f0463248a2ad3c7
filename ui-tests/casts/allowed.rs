//@ check-pass
// The casts that the language allows.
trait Base {}
trait Derived: Base {}
struct Tailed<T: ?Sized>(u8, T);

fn pointers(derived: *const dyn Derived, free: *const dyn Send, tailed: *const Tailed<dyn Base + Send + Sync>) {
    let _ = derived as *const dyn Base;
    let _ = derived as *const u8;
    let _ = free as *const dyn Sync;
    let _ = tailed as *const Tailed<dyn Base + Send>;
}

fn main() {
    let _ = (b'a' as char as u32 as f32 as i8, true as u8, std::cmp::Ordering::Less as i8);
    let _ = (main as fn() as usize as *const u8, &[1u8, 2] as *const u8);
}
