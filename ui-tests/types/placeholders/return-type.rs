// The type that a function leaves out is inferred, in order to suggest it.
fn pair() -> (_, _) {
//~^ ERROR the placeholder `_` is not allowed within types on item signatures for return types
    (1u8, "one")
}

fn main() {}
