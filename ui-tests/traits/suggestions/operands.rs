// A literal of the wrong kind, or operands in the wrong order.
struct Id(u8);
impl PartialEq<bool> for Id {
    fn eq(&self, _: &bool) -> bool {
        true
    }
}

fn main() {
    let _half = 3.0f32 / 2;
    //~^ ERROR cannot divide `f32` by `{integer}`
    let _same = true == Id(1);
    //~^ ERROR mismatched types
}
