// A discriminant that is counted up from the first variant can clash too.
enum Level {
//~^ ERROR discriminant value `1` assigned more than once
    Low,
    Middle,
    High = 1,
}
fn main() {}
