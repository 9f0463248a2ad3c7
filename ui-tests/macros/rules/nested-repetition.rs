//@ check-pass
// An outer variable repeats once for each round of an inner one.
macro_rules! table {
    ($($factor:literal: [$($value:expr),*]);+ $(;)?) => { [$(0 $(+ $factor * $value)*),+] };
}

fn main() {
    let _sums: [i32; 2] = table!(2: [1, 2]; 3: [];);
}
