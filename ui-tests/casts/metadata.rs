// A cast cannot make up or change what a pointer carries besides its address.
trait Shape {}
trait Sound {}

fn cast<T: ?Sized>(thin: *const u8, list: *const [u8], shape: *const dyn Shape, any: *const T) {
    let _ = thin as *const str;
    //~^ ERROR cannot cast thin pointer `*const u8` to wide pointer `*const str`
    let _ = 8usize as *const [u8];
    //~^ ERROR cannot cast `usize` to a pointer that is wide
    let _ = 8usize as *const T;
    //~^ ERROR cannot cast `usize` to a pointer that may be wide
    let _ = list as *const dyn Send;
    //~^ ERROR the size for values of type `[u8]` cannot be known at compilation time
    let _ = any as *const [u8];
    //~^ ERROR casting `*const T` as `*const [u8]` is invalid
    let _ = shape as *const dyn Sound;
    //~^ ERROR casting `*const (dyn Shape + 'static)` as `*const dyn Sound` is invalid
}

fn main() {}
