// `main` cannot be another language's.
extern "C" {
    fn main();
    //~^ ERROR the `main` function cannot be declared in an `extern` block
}
