//@ check-pass
// A discriminant may count on from another of the same enum.
enum Step { First = 4, Second, Third = Step::Second as isize + 2 }
const _: [(); 7] = [(); Step::Third as usize];
fn main() {}
