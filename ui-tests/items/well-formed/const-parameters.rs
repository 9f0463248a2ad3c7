// A const parameter is an integer, a `bool` or a `char`.
//@ edition: 2021

struct Scale<const FACTOR: f32>;
//~^ ERROR `f32` is forbidden as the type of a const generic parameter
struct Named<const NAME: &'static str>;
//~^ ERROR `&'static str` is forbidden as the type of a const generic parameter
struct Hook<const RUN: fn()>;
//~^ ERROR using function pointers as const generic parameters is forbidden

fn main() {}
