// A module cannot have both `name.rs` and `name/mod.rs`.
mod auxiliary {
    mod twice;
    //~^ ERROR file for module `twice` found at both "$DIR/auxiliary/twice.rs" and "$DIR/auxiliary/twice/mod.rs"
}

fn main() {}
