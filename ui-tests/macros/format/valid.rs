//@ check-pass
//@ edition: 2021
// Positions, names, captures and every flag.
fn main() {
    let (width, price) = (8, 2.5);
    println!("{{{0:*^+#010x}}} {price:>width$.1$} {name:?}", 255, 2, name = "tea");
    println!("{:.*} {:#x?}", 3, price, [1]);
    println!(concat!("{}", "\u{7b}}"), 1, 2);
}
