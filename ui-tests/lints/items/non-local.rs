// An impl inside a body applies everywhere, unless its type is local too.
//@ check-pass

struct Outer;
trait Marker {}

fn main() {
    struct Inner;
    impl Marker for Inner {}
    impl Marker for Outer {}
    //~^ WARN non-local `impl` definition, `impl` blocks should be written at the same level as their item

    #[macro_export]
    macro_rules! leaked { () => {}; }
    //~^ WARN non-local `macro_rules!` definition, `#[macro_export]` macro should be written at top level module
}
