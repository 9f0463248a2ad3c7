// `!` is stable only as a return type.
//@ edition: 2021

fn stop() -> ! {
    loop {}
}

type Failure = Result<u8, !>;
//~^ ERROR the `!` type is experimental

fn main() {}
