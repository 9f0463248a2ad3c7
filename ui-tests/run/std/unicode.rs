// Case, escapes, and conversions between encodings.
//@ run-pass
//@ check-run-results
//@ edition: 2024

fn main() {
    for c in ['a', 'ß', 'İ', '\n', '\'', '"', '\u{301}', '\u{7f}', '😀'] {
        println!("{} {}", c.to_uppercase().escape(), c.to_lowercase().escape());
        println!("{} {} {}", c.escape_debug(), c.escape_default(), c.escape_unicode());
    }
    let text = "\u{301}e\u{301}\t\"😀";
    println!("{} {} {}", text.escape_debug(), text.escape_default(), b"a\xff\n'".escape_ascii());
    let units: Vec<u16> = text.encode_utf16().collect();
    println!("{units:x?} {:?} {:?}", String::from_utf16(&units), String::from_utf16_lossy(&[0xd800, 65, 0xdc00]));
    for bytes in [&b"ok\xc3\xa9"[..], b"a\xe2\x82", b"a\xe2\x82b", b"\xed\xa0\x80", b"\xf4\x90"] {
        let result = std::str::from_utf8(bytes);
        println!("{result:?} {:?} {:?}", result.map_err(|error| error.to_string()), String::from_utf8_lossy(bytes));
    }
    println!("{:?}", String::from_utf8(vec![255]));
    println!("{:?} {:?} {:?}", "ab".parse::<char>(), "true".parse::<bool>(), u8::try_from('€'));
    println!("{:?} {:?}", c"a\xff\n", c"hi".to_str());

    let mut owned = String::from("héllo wörld");
    println!("{:?}", owned.drain(..3).rev().collect::<String>());
    owned.replace_range(3..4, ", ");
    owned.make_ascii_uppercase();
    println!("{owned} {}", owned.to_lowercase());
}

trait Escape: Iterator<Item = char> + Sized {
    fn escape(self) -> String {
        self.flat_map(char::escape_default).collect()
    }
}
impl<I: Iterator<Item = char>> Escape for I {}
