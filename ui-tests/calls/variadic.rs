// A C-variadic function needs its named arguments, and takes only what C would not widen.
extern "C" {
    fn log_line(level: i32, ...);
}

fn main() {
    unsafe {
        log_line();
        //~^ ERROR this function takes at least 1 argument but 0 arguments were supplied
        log_line(1, 2u8, true, 1.5f32);
        //~^ ERROR can't pass `u8` to variadic function
        //~| ERROR can't pass `bool` to variadic function
        //~| ERROR can't pass `f32` to variadic function
        log_line(1, main);
        //~^ ERROR can't pass a function item to a variadic function
    }
}
