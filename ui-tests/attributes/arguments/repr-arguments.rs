// Each representation hint has one form.
#[repr(Java, C(1), align, align(3), align = 8, align(1, 2), packed(size))]
//~^ ERROR unrecognized representation hint
//~| ERROR invalid representation hint: `C` does not take a parenthesized argument list
//~| ERROR invalid `repr(align)` attribute: `align` needs an argument
//~| ERROR invalid `repr(align)` attribute: not a power of two
//~| ERROR incorrect `repr(align)` attribute format
//~| ERROR incorrect `repr(align)` attribute format: `align` takes exactly one argument in parentheses
//~| ERROR incorrect `repr(packed)` attribute format: `packed` expects a literal integer as argument
struct Point(u8);

#[repr("C")]
//~^ ERROR meta item in `repr` must be an identifier
struct Quoted(u8);

fn main() {}
