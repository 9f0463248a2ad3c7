// A closure whose parameter is inferred takes references of only one lifetime.
fn main() {
    let always = |_| true;
    let _ = (0..3u8).filter(always);
    //~^ ERROR implementation of `FnMut` is not general enough
    //~| ERROR implementation of `FnOnce` is not general enough
}
