// Missing integers and characters are shown as ranges. No range with two ends covers `usize`.
fn main() {
    match 3u8 { 1..=9 | 11 => {} }
    //~^ ERROR non-exhaustive patterns: `0_u8`, `10_u8` and `12_u8..=u8::MAX` not covered
    match 'x' { 'a'..='z' => {} }
    //~^ ERROR non-exhaustive patterns: `'\0'..='`'`, `'{'..='\u{d7ff}'` and `'\u{e000}'..='\u{10ffff}'` not covered
    match 3usize { 0..=usize::MAX => {} }
    //~^ ERROR non-exhaustive patterns: `usize::MAX..` not covered
    match 3isize { isize::MIN..=isize::MAX => {} }
    //~^ ERROR non-exhaustive patterns: `..isize::MIN` and `isize::MAX..` not covered
    match "tea" { "tea" => {} }
    //~^ ERROR non-exhaustive patterns: `&_` not covered
}
