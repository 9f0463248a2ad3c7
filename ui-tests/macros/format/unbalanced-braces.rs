// A brace must be closed or doubled.
fn main() {
    println!("total: {");
    //~^ ERROR invalid format string: expected `}` but string was terminated
    println!("\ttotal: }");
    //~^ ERROR invalid format string: unmatched `}` found
    println!("{total;}");
    //~^ ERROR invalid format string: expected `}`, found `;`
}
