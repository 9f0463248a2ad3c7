// A value cannot be cast to a type without a size.
fn main() {
    let _ = &[1u8] as [u8];
    //~^ ERROR cast to unsized type: `&[u8; 1]` as `[u8]`
    let _ = Box::new(1u8) as dyn Send;
    //~^ ERROR cast to unsized type: `Box<u8>` as `dyn Send`
    let _ = 1u8 as dyn Sync;
    //~^ ERROR cast to unsized type: `u8` as `dyn Sync`
}
