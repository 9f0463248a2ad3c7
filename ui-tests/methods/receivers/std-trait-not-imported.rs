fn main() {
    std::io::Error::other("broken").source();
    //~^ ERROR no method named `source` found for struct `std::io::Error` in the current scope
}
