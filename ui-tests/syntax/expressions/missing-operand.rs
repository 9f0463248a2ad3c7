// An operator with nothing after it.
//@ edition: 2021

fn main() {
    let _ = 1 + ;
    //~^ ERROR expected expression, found `;`
}
