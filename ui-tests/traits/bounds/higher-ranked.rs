// A bound for one lifetime does not prove one for all.
trait Parse<'text> {}

fn any_text<P: for<'text> Parse<'text>>(_: P) {}

fn fixed<P: Parse<'static>>(parser: P) {
    any_text(parser);
    //~^ ERROR the trait bound `for<'text> P: Parse<'text>` is not satisfied
}

fn main() {}
