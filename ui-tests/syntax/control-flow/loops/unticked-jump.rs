// A jump names its label with a tick.
//@ edition: 2021

fn main() {
    'rows: loop {
        continue rows;
        //~^ ERROR expected a label, found an identifier
    }
}
