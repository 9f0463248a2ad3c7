// A late-bound lifetime cannot be given.
fn first<'a>(words: &'a [&'a str]) -> &'a str {
    words[0]
}

fn main() {
    first::<'static>(&["one"]);
    //~^ ERROR cannot specify lifetime arguments explicitly if late bound lifetime parameters are present
}
