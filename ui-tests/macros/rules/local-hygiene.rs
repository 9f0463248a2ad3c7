//@ check-pass
// A variable that a macro declares does not shadow the caller's.
macro_rules! with_scratch {
    ($value:expr) => {{ let size = "scratch"; (size, $value) }};
}

fn main() {
    let size = 3u8;
    let _pair: (&str, u8) = with_scratch!(size);
}
