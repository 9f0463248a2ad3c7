//@ check-pass
// The expected result guides the coercion of the arguments.
fn same<T>(value: T) -> T {
    value
}

fn main() {
    let _: Option<&[u8]> = Some(&[1, 2]);
    let _: Box<dyn Fn(u8) -> u8> = same(Box::new(|n| n + 1));
    let _: Box<[u8]> = Box::new([1, 2]);
}
