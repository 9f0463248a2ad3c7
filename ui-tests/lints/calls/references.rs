// `clone` on a reference may only copy the reference.
//@ check-pass

struct Token;

fn main() {
    let _ = (&Token).clone();
    //~^ WARN call to `.clone()` on a reference in this situation does nothing
    let _ = (&&String::new()).clone();
    //~^ WARN using `.clone()` on a double reference, which returns `&String` instead of cloning the inner type
}
