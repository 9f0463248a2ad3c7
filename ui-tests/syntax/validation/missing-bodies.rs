// Only traits and `extern` blocks declare without defining.
//@ edition: 2021

fn free();
//~^ ERROR free function without a body
const LIMIT: u8;
//~^ ERROR free constant item without body
static COUNT: u8;
//~^ ERROR free static item without body
type Alias;
//~^ ERROR free type alias without body

struct Timer;

impl Timer {
    fn start();
    //~^ ERROR associated function in `impl` without body
    const STEP: u8;
    //~^ ERROR associated constant in `impl` without body
}

fn main() {}
