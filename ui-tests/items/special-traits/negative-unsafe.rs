// To deny a trait promises nothing, so it is never unsafe.
struct Handle;

unsafe impl !Sync for Handle {}
//~^ ERROR negative impls cannot be unsafe
//~| ERROR negative trait bounds are not fully implemented; use marker types for now

fn main() {}
