//@ check-pass
// A where clause is preferred to an impl, and so decides the type.
fn convert<T: Into<u64>>(value: T) -> u32 {
    value.into().count_ones()
}

fn main() {
    convert(3u8);
}
