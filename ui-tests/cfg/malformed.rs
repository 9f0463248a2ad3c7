// A condition is one name, comparison or combination.
#[cfg]
//~^ ERROR malformed `cfg` attribute input
struct Bare;
#[cfg(unix, windows)]
//~^ ERROR malformed `cfg` attribute input
struct Two;
#[cfg("unix")]
//~^ ERROR malformed `cfg` attribute input
struct Quoted;
#[cfg(target_os = 1)]
//~^ ERROR malformed `cfg` attribute input
struct Numbered;
#[cfg(either(unix))]
//~^ ERROR invalid predicate `either`
struct Unknown;
#[cfg(target_os = linux)]
//~^ ERROR expected a literal (`1u8`, `1.0f32`, `"string"`, etc.) here, found expression
struct Unquoted;

fn main() {}
