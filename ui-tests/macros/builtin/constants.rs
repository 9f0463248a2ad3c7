//@ check-pass
// The macros that become literals have the right types, and nest.
const PLACE: (&str, u32, u32, &str) = (file!(), line!(), column!(), module_path!());
const TEXT: &str = concat!(stringify!(a + b), 1, -2.5, 'c', true);
const UNSET: Option<&str> = option_env!("SPANWISE_UNSET_VARIABLE");
const SOURCE: (&str, &[u8]) = (include_str!("constants.rs"), include_bytes!("constants.rs"));

fn main() {
    let _ = (PLACE, TEXT, UNSET, SOURCE, cfg!(unix));
}
