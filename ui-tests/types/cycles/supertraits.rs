// A trait cannot be its own supertrait.
trait Hen: Egg {}
//~^ ERROR cycle detected when computing the super predicates of `Hen`
trait Egg: Hen {}

fn main() {}
