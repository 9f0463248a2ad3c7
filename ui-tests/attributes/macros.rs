// `test` is for free functions, and `global_allocator` for statics.
#[test]
//~^ ERROR the `#[test]` attribute may only be used on a free function
struct Case;

#[global_allocator(system)]
//~^ ERROR malformed `global_allocator` attribute input
fn allocate() {}
//~^ ERROR allocators must be statics

#[macro_use(first)]
//~^ ERROR arguments to `macro_use` are not allowed here
mod helpers {}

fn main() {}
