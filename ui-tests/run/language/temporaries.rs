//@ run-pass
//@ check-run-results
//@ revisions: e2021 e2024
//@[e2021] edition: 2021
//@[e2024] edition: 2024
// When a temporary drops depends on where it stands, and on the edition.
struct Noisy(&'static str);
impl Drop for Noisy {
    fn drop(&mut self) { println!("drop {}", self.0); }
}
impl Noisy {
    fn nothing(&self) -> Option<u8> { None }
}

fn tail() -> Option<u8> {
    let _variable = Noisy("variable");
    Noisy("tail").nothing()
}

fn main() {
    let _extended = (&Noisy("extended"), Noisy("statement").nothing());
    if Noisy("condition").nothing().is_none() { println!("then"); }
    if let Some(_) = Noisy("if let").nothing() {} else { println!("else"); }
    match Noisy("scrutinee").nothing() { _ => println!("arm") }
    tail();
    let Some(_) = Noisy("let else").nothing() else { return println!("returning") };
}
