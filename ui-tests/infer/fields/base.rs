// `..` needs a base, and a struct.
//@ edition: 2021

enum Event {
    Key { code: u8, shift: bool },
}

struct Pair {
    a: u8,
    b: u8,
}

fn copy(event: Event) {
    let _ = Event::Key { code: 1, ..event };
    //~^ ERROR functional record update syntax requires a struct
    let _ = Pair { a: 1, .. };
    //~^ ERROR base expression required after `..`
}

fn main() {}
