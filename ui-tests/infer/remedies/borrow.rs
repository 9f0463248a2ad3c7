// A missing or a surplus borrow.
//@ edition: 2021

struct Config;

fn read(_: &Config) {}
fn edit(_: &mut Config) {}
fn keep(_: Config) {}

fn main() {
    read(Config);
    //~^ ERROR mismatched types
    edit(Config);
    //~^ ERROR mismatched types
    keep(&Config);
    //~^ ERROR mismatched types
}
