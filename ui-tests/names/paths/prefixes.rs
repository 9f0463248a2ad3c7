// A path fails before its last name.
//@ edition: 2021
enum Door { Open }
fn knock() {}

fn main() {
    let Key = 1;
    let _: Door::Open::Wide;
    //~^ ERROR cannot find module `Open` in `Door`
    let _: knock::Twice;
    //~^ ERROR cannot find module or crate `knock` in this scope
    let _: Key::Brass;
    //~^ ERROR cannot find type `Key` in this scope
    let _: Dor::Hinge;
    //~^ ERROR cannot find type `Dor` in this scope
    let _: std::mem::drop::Output;
    //~^ ERROR cannot find `drop` in `mem`
    let _: ::hallway::Mat;
    //~^ ERROR cannot find `hallway` in the crate root
}
