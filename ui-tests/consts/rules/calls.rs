// Only constant functions can be called at compile time.
fn now() -> u8 { 1 }
trait Source { fn read() -> u8; }
impl Source for () { fn read() -> u8 { 1 } }
const A: u8 = now();
//~^ ERROR cannot call non-const function `now` in constants
static B: u8 = now();
//~^ ERROR cannot call non-const function `now` in statics
const C: u8 = <() as Source>::read();
//~^ ERROR cannot call non-const associated function `<() as Source>::read` in constants
const D: u8 = (|| 1)();
//~^ ERROR cannot call non-const closure in constants
const fn through(pointer: fn() -> u8) -> u8 { pointer() }
//~^ ERROR function pointer calls are not allowed in constant functions
const fn format(n: u8) { panic!("{:?}", n) }
//~^ ERROR cannot call non-const formatting macro in constant functions
const fn payload() { panic!(1) }
//~^ ERROR argument to `panic!()` in a const context must have type `&str`
fn main() {}
