// Escapes that do not exist, or are cut short.
//@ edition: 2021

fn main() {
    let _ = "tab\q";
    //~^ ERROR unknown character escape: `q`
    let _ = "\{width}";
    //~^ ERROR unknown character escape: `{`
    let _ = '\x4';
    //~^ ERROR numeric character escape is too short
    let _ = '\xg1';
    //~^ ERROR invalid character in numeric character escape: `g`
    let _ = '\xe9';
    //~^ ERROR out of range hex escape
    let _ = b'\w';
    //~^ ERROR unknown byte escape: `w`
}
