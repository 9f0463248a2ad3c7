// `impl Trait` stands only in the signature of a function.
struct Job {
    task: impl Fn(),
    //~^ ERROR `impl Trait` is not allowed in field types
}

fn pointer(_: fn(impl Copy)) {}
//~^ ERROR `impl Trait` is not allowed in `fn` pointer parameters
fn bound<T>() where T: From<impl Copy> {}
//~^ ERROR `impl Trait` is not allowed in bounds

fn main() {
    let _count: impl Copy = 1;
    //~^ ERROR `impl Trait` is not allowed in the type of variable bindings
}
