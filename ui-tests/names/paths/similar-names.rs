// A missing name is close to one in scope.
struct Teapot;
fn brew() {}

fn main() {
    let cups = 2;
    let _spare = 1;
    let _: Teapod;
    //~^ ERROR cannot find type `Teapod` in this scope
    let _: Strng;
    //~^ ERROR cannot find type `Strng` in this scope
    let _: long;
    //~^ ERROR cannot find type `long` in this scope
    let _ = (cusp, spare, brow, False);
    //~^ ERROR cannot find value `cusp` in this scope
    //~| ERROR cannot find value `spare` in this scope
    //~| ERROR cannot find value `brow` in this scope
    //~| ERROR cannot find value `False` in this scope
}
