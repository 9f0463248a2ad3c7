// Open numbers become `i32` and `f64`, and open `!` becomes `()`.
//@ edition: 2021
//@ check-pass

trait Chosen {}
impl Chosen for i32 {}
impl Chosen for u8 {}
impl Chosen for f64 {}
impl Chosen for f32 {}

fn pick(_: impl Chosen) {}

fn main() {
    pick(1);
    pick(1.5);
    let _ = || if true { Default::default() } else { return };
}
