// A method of numbers needs to know which kind of number it has.
fn main() {
    let _ = 1.5.floor();
    //~^ ERROR can't call method `floor` on ambiguous numeric type `{float}`
    let side = 4;
    let _ = side.pow(2);
    //~^ ERROR can't call method `pow` on ambiguous numeric type `{integer}`
}
