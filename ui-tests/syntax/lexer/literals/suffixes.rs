// Suffixes that name no type.
//@ edition: 2021

fn main() {
    let _ = 12px;
    //~^ ERROR invalid suffix `px` for number literal
    let _ = 1.5em;
    //~^ ERROR expected at least one digit in exponent
    let _ = 7u7;
    //~^ ERROR invalid width `7` for integer literal
    let _ = 7.0f7;
    //~^ ERROR invalid width `7` for float literal
    let _ = "text"s;
    //~^ ERROR suffixes on string literals are invalid
    let _ = 0XFF;
    //~^ ERROR invalid base prefix for number literal
    let _ = 0b1f32;
    //~^ ERROR binary float literal is not supported
    let _ = 1_000_000_000_000_000_000_000_000_000_000_000_000_000;
    //~^ ERROR integer literal is too large
}
