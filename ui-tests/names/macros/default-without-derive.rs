// `#[default]` belongs to a derive.
enum Mode {
    #[default]
    //~^ ERROR cannot find attribute `default` in this scope
    Quiet,
}

fn main() {}
