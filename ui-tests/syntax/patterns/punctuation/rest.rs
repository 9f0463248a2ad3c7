// Where `..` may stand, and how often.
//@ edition: 2021

fn main() {
    let (.., _, ..) = (1, 2, 3);
    //~^ ERROR `..` can only be used once per tuple pattern
    let [.., _, ..] = [1, 2, 3];
    //~^ ERROR `..` can only be used once per slice pattern
    let (_rest @ ..,) = (1,);
    //~^ ERROR `_rest @` is not allowed in a tuple
    //~| ERROR `..` patterns are not allowed here
    let .. = 1;
    //~^ ERROR `..` patterns are not allowed here
    let (_, ...) = (1, 2);
    //~^ ERROR unexpected `...`
    (.., _, ..) = (1, 2, 3);
    //~^ ERROR `..` can only be used once per tuple pattern
}
