// One lifetime should be written one way in a signature.
//@ check-pass

struct Cursor<'a>(&'a str);

fn start(text: &str) -> Cursor { Cursor(text) }
//~^ WARN hiding a lifetime that's elided elsewhere is confusing
fn rest<'a>(cursor: Cursor<'a>) -> &str { cursor.0 }
//~^ WARN eliding a lifetime that's named elsewhere is confusing
fn clear(text: &str) -> Cursor<'_> { Cursor(text) }

fn main() {}
