// A constant is a pattern only if its fields decide equality.
struct Plain;
struct Fuzzy;
impl PartialEq for Fuzzy { fn eq(&self, _: &Self) -> bool { true } }
union Bits { byte: u8 }
const FUZZY: (Fuzzy,) = (Fuzzy,);
const NO_PLAIN: Option<Plain> = None;
const NOT_A_NUMBER: f32 = f32::NAN;
const ENTRY: fn() = main;
const ANYTHING: &dyn Send = &();
const BITS: Bits = Bits { byte: 0 };
fn main() {
    if let FUZZY = FUZZY {}
    //~^ ERROR constant of non-structural type `Fuzzy` in a pattern
    if let NO_PLAIN = NO_PLAIN {}
    //~^ ERROR constant of non-structural type `Option<Plain>` in a pattern
    if let NOT_A_NUMBER = 1.0 {}
    //~^ ERROR cannot use NaN in patterns
    if let ENTRY = ENTRY {}
    //~^ ERROR function pointers and raw pointers not derived from integers in patterns behave unpredictably and should not be relied upon
    if let ANYTHING = ANYTHING {}
    //~^ ERROR trait object `dyn Send` cannot be used in patterns
    if let BITS = BITS {}
    //~^ ERROR cannot use unions in constant patterns
}
