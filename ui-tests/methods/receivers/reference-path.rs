// A path's type is not dereferenced.
fn main() {
    let _ = <&str>::len;
    //~^ ERROR the function or associated item `len` exists for reference `&str`, but its trait bounds were not satisfied
}
