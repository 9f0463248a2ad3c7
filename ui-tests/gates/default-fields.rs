// Leaving out fields that have defaults is unstable.
struct Window {
    width: u32 = 80,
    //~^ ERROR default values on fields are experimental
}
fn main() {
    let _ = Window { .. };
    //~^ ERROR base expression required after `..`
}
