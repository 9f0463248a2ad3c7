// Numbers have no fields.
//@ edition: 2021

fn main() {
    let _ = 3u8.bits;
    //~^ ERROR `u8` is a primitive type and therefore doesn't have fields
    let _ = 2.e1;
    //~^ ERROR `{integer}` is a primitive type and therefore doesn't have fields
}
