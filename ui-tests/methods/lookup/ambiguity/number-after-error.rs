trait Double {
    fn double(&self) {}
}

impl Double for i32 {}
impl Double for u32 {}

fn main() {
    10.double::<u8>();
    //~^ ERROR method takes 0 generic arguments but 1 generic argument was supplied
}
