// `T::Name` does not say which lifetime of a `for<>` bound it means.
trait Parse<'input> {
    type Tree;
}

fn walk<P: for<'input> Parse<'input>>(_: P::Tree) {}
//~^ ERROR cannot use the associated type of a trait with uninferred generic parameters

fn main() {}
