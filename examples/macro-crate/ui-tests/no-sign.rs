fn main() {
    let _ = percent::percent!(25); //~ ERROR a percentage ends in `%`
}
