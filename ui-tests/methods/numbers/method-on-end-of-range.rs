// A method binds tighter than `..`.
fn count_down(from: usize) {
    for _ in 0..from.rev() {}
    //~^ ERROR can't call method `rev` on type `usize`
    let _ = 1..=9.step_by(2).count();
    //~^ ERROR can't call method `step_by` on type `{integer}`
}

fn main() {}
