// Macros can be deprecated too.
//@ check-pass

#[deprecated = "use a function"]
macro_rules! twice { ($n:expr) => { $n * 2 }; }

fn main() {
    let _ = twice!(2);
    //~^ WARN use of deprecated macro `twice`: use a function
}
