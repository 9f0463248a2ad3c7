// A function for one lifetime is no pointer for any.
fn longest<'a>(text: &'a str) -> &'a str { text }
fn constant(_: &'static str) {}
fn main() {
    let _: for<'a> fn(&'a str) -> &'static str = longest;
    //~^ ERROR mismatched types
    let _: fn(&str) = constant;
    //~^ ERROR mismatched types
    let _: fn(&'static str) -> &'static str = longest;
}
