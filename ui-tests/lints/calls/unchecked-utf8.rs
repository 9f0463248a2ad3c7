// These bytes can never be a `str`.

fn main() {
    let _ = unsafe { std::str::from_utf8_unchecked(&[b'a', 0x80]) };
    //~^ ERROR calls to `std::str::from_utf8_unchecked` with an invalid literal are undefined behavior
}
