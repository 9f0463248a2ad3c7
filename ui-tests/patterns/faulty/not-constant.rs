// The end of a range must be known when the match is compiled.
static TOP: u8 = 9;
trait Bounded { const MAX: u8; }
fn within<B: Bounded, const N: u8>(value: u8, top: u8) {
    match value { 0..=top => {} _ => {} }
    //~^ ERROR runtime values cannot be referenced in patterns
    match value { 0..=TOP => {} _ => {} }
    //~^ ERROR statics cannot be referenced in patterns
    match value { N => {} _ => {} }
    //~^ ERROR constant parameters cannot be referenced in patterns
    match value { B::MAX => {} _ => {} }
    //~^ ERROR constant pattern cannot depend on generic parameters
}
fn main() {}
