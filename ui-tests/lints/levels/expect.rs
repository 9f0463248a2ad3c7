// An expectation silences its lint, and warns if there was nothing to silence.
//@ check-pass

#[expect(unused_variables)]
fn met() {
    let spare = 1;
}

#[expect(unused_mut, reason = "will change later")]
//~^ WARN this lint expectation is unfulfilled
fn unmet() {}

fn main() {
    met();
    unmet();
}
