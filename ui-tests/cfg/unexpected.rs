//@ check-pass
//@ compile-flags: --check-cfg=cfg(engine,values("steam","diesel"))
// Names and values that `--check-cfg` does not list are linted.
#[cfg(engin = "steam")]
//~^ WARN unexpected `cfg` condition name: `engin`
struct Name;
#[cfg(engine = "stean")]
//~^ WARN unexpected `cfg` condition value: `stean`
struct Value;
#[cfg(unix = "yes")]
//~^ WARN unexpected `cfg` condition value: `yes`
struct Flag;
#[cfg(wheels)]
//~^ WARN unexpected `cfg` condition name: `wheels`
struct Other;

fn main() {}
