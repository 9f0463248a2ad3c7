// A const argument other than a literal or a name needs braces.
//@ edition: 2021

struct Buffer<const SIZE: usize>;

const BASE: usize = 1;
type Doubled = Buffer<2 * 2>;
//~^ ERROR expressions must be enclosed in braces to be used as const generic arguments
type Next = Buffer<BASE + 1>;
//~^ ERROR expected one of `,` or `>`, found `1`
type Marked = Buffer<const 3>;
//~^ ERROR expected lifetime, type, or constant, found keyword `const`
impl Buffer<const SIZE: usize> {}
//~^ ERROR unexpected `const` parameter declaration

fn main() {}
