// `Self` cannot be a part of the type that it stands for.
trait Nested {}

impl Nested for Vec<Self> {}
//~^ ERROR `Self` is not valid in the self type of an impl block

fn main() {}
