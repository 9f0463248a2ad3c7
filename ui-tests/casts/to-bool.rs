// Nothing casts to `bool`, but there is often another way to ask.
fn main() {
    let _ = 2u8 as bool;
    //~^ ERROR cannot cast `u8` as `bool`
    let _ = 'y' as bool;
    //~^ ERROR cannot cast `char` as `bool`
    let _ = "yes" as bool;
    //~^ ERROR casting `&'static str` as `bool` is invalid
    let _ = vec![1u8] as bool;
    //~^ ERROR non-primitive cast: `Vec<u8>` as `bool`
    let _ = main as bool;
    //~^ ERROR cannot cast `fn() {main}` as `bool`
    let _ = std::cmp::Ordering::Less as bool;
    //~^ ERROR cannot cast `std::cmp::Ordering` as `bool`
    let _ = std::ptr::null::<u8>() as bool;
    //~^ ERROR cannot cast `*const u8` as `bool`
}
