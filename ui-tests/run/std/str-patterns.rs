// Searching, splitting and trimming text, with each kind of pattern.
//@ run-pass
//@ check-run-results
//@ edition: 2024

fn show<T: std::fmt::Debug>(items: impl Iterator<Item = T>) {
    println!("{:?}", items.collect::<Vec<_>>());
}

fn main() {
    for text in ["", ",", "a,é,,b,", ",x"] {
        show(text.split(','));
        show(text.rsplit(","));
        show(text.split_terminator([',', ';']));
        show(text.rsplit_terminator(','));
        show(text.split_inclusive(','));
        show(text.split_inclusive(',').rev());
        show(text.splitn(2, ','));
        show(text.rsplitn(3, |c| c == ','));
        show(text.split(""));
        show(text.rmatch_indices(""));
    }
    let text = "  one two\u{3000}three\r\n\nfour\r";
    show(text.lines());
    show(text.lines().rev());
    show(text.split_whitespace());
    show(text.split_ascii_whitespace().rev());
    show("aaaaa".match_indices("aa"));
    show("aaaaa".rmatch_indices("aa"));
    show("a1b22".matches(char::is_numeric));
    println!("{:?} {:?} {:?}", text.find("two"), text.rfind('o'), text.find(&String::from("five")));
    println!("{} {} {}", text.contains("ee"), text.starts_with(' '), text.ends_with("four"));
    println!("{:?} {:?}", "k=v=w".split_once('='), "k=v=w".rsplit_once("="));
    println!("{:?} {:?}", "xxhixx".trim_matches('x'), "xx".trim_matches('x'));
    println!("{:?} {:?}", "ababc".trim_start_matches("ab"), "c12".trim_end_matches(char::is_numeric));
    println!("{:?} {:?} {:?}", "main.rs".strip_suffix(".rs"), "main".strip_prefix('x'), "é".strip_prefix(""));
    println!("{} {} {}", "banana".replace("an", "AN"), "banana".replacen('a', "", 2), "ab".replace("", "-"));
}
