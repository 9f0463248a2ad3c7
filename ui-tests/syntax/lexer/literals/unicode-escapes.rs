// Each way to get `\u{...}` wrong.
//@ edition: 2021

fn main() {
    let _ = "\u00e9";
    //~^ ERROR incorrect unicode escape sequence
    let _ = "\u{}";
    //~^ ERROR empty unicode escape
    let _ = "\u{e9";
    //~^ ERROR unterminated unicode escape
    let _ = "\u{_e9}";
    //~^ ERROR invalid start of unicode escape: `_`
    let _ = "\u{00000e9}";
    //~^ ERROR overlong unicode escape
    let _ = "\u{zz}";
    //~^ ERROR invalid character in unicode escape: `z`
    let _ = "\u{d900}";
    //~^ ERROR invalid unicode character escape
    let _ = "\u{110000}";
    //~^ ERROR invalid unicode character escape
    let _ = b"\u{41}";
    //~^ ERROR unicode escape in byte string
}
