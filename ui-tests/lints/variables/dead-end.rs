// A call whose type has no values does not return.
//@ check-pass
#![warn(unreachable_code)]

enum Never {}
fn serve() -> Never { loop {} }

fn main() {
    let _outcome = serve();
    //~^ WARN unreachable definition
}
