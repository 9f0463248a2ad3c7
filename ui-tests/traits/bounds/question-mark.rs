// `?` needs a function that can return the error, and a conversion to its type.
struct Timeout;
struct Failure;

fn wait() -> Result<(), Timeout> {
    Err(Timeout)
}

fn convert() -> Result<(), Failure> {
    wait()?;
    //~^ ERROR `?` couldn't convert the error to `Failure`
    Ok(())
}

fn main() {
    wait()?;
    //~^ ERROR the `?` operator can only be used in a function that returns `Result` or `Option` (or another type that implements `FromResidual`)
}
