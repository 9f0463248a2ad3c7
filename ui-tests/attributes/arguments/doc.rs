// Aliases and the other arguments of `doc` are checked.
#[doc(alias = "", alias = " dot", alias("a\"b", "Point"))]
//~^ ERROR `#[doc(alias = "...")]` attribute cannot have empty value
//~| ERROR `#[doc(alias = "...")]` cannot start or end with ' '
//~| ERROR '"' character isn't allowed in `#[doc(alias = "...")]`
//~| ERROR `#[doc(alias = "Point"]` is the same as the item's name
#[doc(shiny, html_logo_url = "logo.png", inline)]
//~^ WARN this attribute can only be applied to a `use` item
//~| WARN unknown `doc` attribute `shiny`
//~| WARN this attribute can only be applied at the crate level
pub struct Point;

#[doc(alias = "methods")]
//~^ ERROR `#[doc(alias = "...")]` isn't allowed on implementation block
impl Point {}

fn main() {}
