//@ edition: 2021
// Working out what the closure captures must not trust the pattern.
struct Plain;

fn main() {
    let plain = Plain;
    let _peek = || {
        let Some(_inner) = plain else { return }; //~ ERROR mismatched types
    };
}
