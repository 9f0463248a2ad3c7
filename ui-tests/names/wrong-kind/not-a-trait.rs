// A type stands where a trait must.
//@ edition: 2021
struct Engine;
type Motor = Engine;
trait Runs { type Fuel; }

impl Engine for Runs {}
//~^ ERROR expected trait, found struct `Engine`
//~| ERROR expected a type, found a trait
fn start(_: impl Motor) {}
//~^ ERROR expected trait, found type alias `Motor`
fn race<Laps: usize>() {}
//~^ ERROR expected trait, found builtin type `usize`
fn tow(_: &(dyn Engine + 'static)) {}
//~^ ERROR expected trait, found struct `Engine`
fn fill<T: Runs>() where <T as Runs>::Fuel: Engine {}
//~^ ERROR expected trait, found struct `Engine`
fn park(_: Vec<Engine:Part>) {}
//~^ ERROR cannot find trait `Part` in this scope
//~| ERROR struct takes at least 1 generic argument but 0 generic arguments were supplied
//~| ERROR associated item constraints are not allowed here

fn main() {}
