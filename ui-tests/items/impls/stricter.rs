// An impl's item may not ask for more than the trait's.
//@ edition: 2021

trait Sink {
    fn accept<T>(value: T);
    fn keep<'a: 'a, 'b: 'b>();
}

impl Sink for () {
    fn accept<T: Copy>(_: T) {}
    //~^ ERROR impl has stricter requirements than trait
    fn keep<'a: 'b, 'b: 'b>() {}
    //~^ ERROR impl has stricter requirements than trait
}

fn main() {}
