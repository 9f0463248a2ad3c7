// An escaped line end skips blank lines too.
//@ check-pass
//@ edition: 2021

fn main() {
    //~v WARN multiple lines skipped by escaped newline
    let _ = "one \

    two";
}
