// An alias can hide that a return type is unsized.
type Report = dyn std::fmt::Debug;

fn report() -> Report {
//~^ ERROR the size for values of type `(dyn Debug + 'static)` cannot be known at compilation time
    unimplemented!()
}

fn main() {}
