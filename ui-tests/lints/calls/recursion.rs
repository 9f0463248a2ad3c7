// A function whose every path calls itself never returns.
//@ check-pass

fn spiral(turns: u8) -> u8 {
//~^ WARN function cannot return without recursing
    if turns > 9 { spiral(0) } else { spiral(turns + 1) }
}

fn countdown(n: u8) {
    if n > 0 { countdown(n - 1) }
}

struct Config;
impl Default for Config {
    fn default() -> Self { Config::default() }
    //~^ WARN function cannot return without recursing
}

fn main() {}
