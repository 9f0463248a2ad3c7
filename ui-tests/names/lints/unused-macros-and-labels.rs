// A macro and a label that nothing uses.
#![deny(unused_macros, unused_labels)]
macro_rules! idle { () => {} }
//~^ ERROR unused macro definition: `idle`
macro_rules! _reserved { () => {} }

fn main() {
    'once: loop {
    //~^ ERROR unused label
        break;
    }
}
