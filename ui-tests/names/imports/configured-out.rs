// A missing name is that of an item that `cfg` removed.
//@ edition: 2021
mod platform {
    #[cfg(false)]
    pub fn beep() {}
    #[cfg(false)]
    pub mod lights {
        pub fn blink() {}
    }
}
use platform::beep as chime;
//~^ ERROR unresolved import `platform::beep`

fn main() {
    platform::beep();
    //~^ ERROR cannot find function `beep` in module `platform`
    platform::lights::blink();
    //~^ ERROR cannot find `lights` in `platform`
}
