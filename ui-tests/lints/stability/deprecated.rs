// Each use of something deprecated is reported, except from within it.
//@ check-pass

#[deprecated(note = "use `Duration`")]
fn seconds() -> u8 { seconds_inner() }
fn seconds_inner() -> u8 { 0 }

struct Config {
    #[deprecated]
    verbose: bool,
}

fn main() {
    let config = Config { verbose: seconds() > 0 };
    //~^ WARN use of deprecated function `seconds`: use `Duration`
    //~| WARN use of deprecated field `Config::verbose`
    let _ = config.verbose;
    //~^ WARN use of deprecated field `Config::verbose`
    let _ = " a".trim_left();
    //~^ WARN use of deprecated method `core::str::<impl str>::trim_left`: superseded by `trim_start`
}
