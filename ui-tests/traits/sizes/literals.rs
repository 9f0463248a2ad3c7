// A tuple or a struct cannot be built around an unsized value.
struct Packet<T: ?Sized> {
    payload: T,
}

fn tuple(bytes: &[u8]) {
    let _ = &(0, *bytes);
    //~^ ERROR the size for values of type `[u8]` cannot be known at compilation time
}

fn record(bytes: &[u8]) {
    let _ = &Packet { payload: *bytes };
    //~^ ERROR the size for values of type `[u8]` cannot be known at compilation time
}

fn main() {}
