fn main() {
    "text".count();
    //~^ ERROR `&'static str` is not an iterator
}
