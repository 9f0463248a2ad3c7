// Byte literals are ASCII.
//@ edition: 2021

fn main() {
    let _ = b'ñ';
    //~^ ERROR non-ASCII character in byte literal
    let _ = b"日";
    //~^ ERROR non-ASCII character in byte string literal
    let _ = br"ñ";
    //~^ ERROR non-ASCII character in raw byte string literal
}
