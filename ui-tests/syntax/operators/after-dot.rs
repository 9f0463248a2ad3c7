// What may follow a dot.
//@ edition: 2021

fn main() {
    let pair = (1, 2);
    let _ = pair.0u8;
    //~^ ERROR suffixes on a tuple index are invalid
    let _ = pair.;
    //~^ ERROR unexpected token: `;`
}
