// The type of a method shows the impl that it is in.
fn main() {
    let _: () = <[u8]>::to_vec;
    //~^ ERROR mismatched types
    let _: () = <u8 as Default>::default;
    //~^ ERROR mismatched types
}
