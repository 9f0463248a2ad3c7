// `and`, `or` and `not` are plain names.
//@ edition: 2021

fn main() {
    let _ = true and false or true;
    //~^ ERROR `and` is not a logical operator
    //~| ERROR `or` is not a logical operator
    //~| ERROR `or` is not a logical operator
    let _ = not true;
    //~^ ERROR unexpected keyword `true` after identifier
    let _ = ~1;
    //~^ ERROR `~` cannot be used as a unary operator
}
