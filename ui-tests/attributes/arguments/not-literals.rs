// Values are plain literals, in round brackets.
#[doc = main]
//~^ ERROR attribute value must be a literal
#[must_use = 1u8]
//~^ ERROR suffixed literals are not allowed in attributes
#[inline{always}]
//~^ ERROR wrong meta list delimiters
fn main() {}
