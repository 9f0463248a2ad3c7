// Each attribute has its forms of arguments.
#[cold(always)]
//~^ ERROR malformed `cold` attribute input
#[inline(often)]
//~^ ERROR malformed `inline` attribute input
#[must_use(reason)]
//~^ ERROR malformed `must_use` attribute input
#[export_name]
//~^ ERROR malformed `export_name` attribute input
fn calculate() {}

#[allow]
//~^ ERROR malformed `allow` attribute input
#[deprecated(note = "a", note = "b")]
//~^ ERROR malformed `deprecated` attribute input
struct Old;

#[deprecated(until = "2")]
//~^ ERROR malformed `deprecated` attribute input
struct Older;

fn main() {}
