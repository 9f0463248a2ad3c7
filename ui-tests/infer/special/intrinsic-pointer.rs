// `transmute` has no address.
//@ edition: 2021

fn main() {
    let _: unsafe fn(u8) -> i8 = std::mem::transmute;
    //~^ ERROR cannot coerce intrinsics to function pointers
}
