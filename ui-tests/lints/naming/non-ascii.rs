// Each name with letters outside ASCII is reported once.
#![deny(non_ascii_idents)]

fn größe() {}
//~^ ERROR identifier contains non-ASCII characters

fn main() {
    größe();
}
