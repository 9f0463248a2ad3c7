// An adaptor is called on a collection.
fn main() {
    vec![1u8].map(|byte| byte + 1);
    //~^ ERROR no method named `map` found for struct `Vec<u8>` in the current scope
}
