// What Rust 2015 accepts and later editions do not.
//@ check-pass
//@ edition: 2015
#![warn(keyword_idents)]

trait Sink {
    fn put(u8);
    //~^ WARN anonymous parameters are deprecated and will be removed in the next edition
    //~| WARN this is accepted in the current edition (Rust 2015) but is a hard error in Rust 2018!
}

fn main() {
    let async = 7;
    //~^ WARN `async` is a keyword in the 2018 edition
    //~| WARN this is accepted in the current edition (Rust 2015) but is a hard error in Rust 2018!
    match async {
    //~^ WARN `async` is a keyword in the 2018 edition
    //~| WARN this is accepted in the current edition (Rust 2015) but is a hard error in Rust 2018!
        0...9 => {}
        //~^ WARN `...` range patterns are deprecated
        //~| WARN this is accepted in the current edition (Rust 2015) but is a hard error in Rust 2021!
        _ => {}
    }
}
