// A path names a thing that cannot stand there.
//@ edition: 2021
mod cellar {}
enum Wine { Red }
type Bottle = u8;
struct Cork {}
trait Vintage { type Year; fn taste(); }

fn pour<Cork>(_: Wine::Red, _: cellar) {
//~^ ERROR expected type, found variant `Wine::Red`
//~| ERROR expected type, found module `cellar`
    let _ = Cork {};
    //~^ ERROR expected struct, variant or union type, found type parameter `Cork`
    let _ = vec;
    //~^ ERROR expected value, found macro `vec`
    let _ = format("");
    //~^ ERROR expected function, found macro `format`
    let glass = Bottle;
    //~^ ERROR expected value, found type alias `Bottle`
    let _: <u8 as Vintage>::Age;
    //~^ ERROR cannot find associated type `Age` in trait `Vintage`
    let _: <u8 as Vintage>::taste;
    //~^ ERROR expected associated type, found associated function `Vintage::taste`
}

fn main() {}
