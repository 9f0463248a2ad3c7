// A lifetime is used and never declared.
struct Page { text: &'a str }
//~^ ERROR use of undeclared lifetime name `'a`
impl Page {
    fn read(_: fn(&'b str)) {}
    //~^ ERROR use of undeclared lifetime name `'b`
}
fn keep(_: &'statik str) {}
//~^ ERROR use of undeclared lifetime name `'statik`
fn visit<F>(_: F) where F: for<'x> Fn(&'x u8, &'y u8) {}
//~^ ERROR use of undeclared lifetime name `'y`

fn main() {}
