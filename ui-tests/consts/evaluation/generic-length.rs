// The length of a repeat expression may name a generic parameter, but may not depend on it.
fn bytes_of<T>() {
    let _ = [0u8; size_of::<T>()];
    //~^ ERROR constant expression depends on a generic parameter
}

fn zeros<const N: usize>() {
    let _ = [0; N + size_of::<u8>()];
    //~^ ERROR generic parameters may not be used in const operations
}

fn thin<T>() {
    let _ = [0u8; size_of::<&T>()];
    //~^ WARN cannot use constants which depend on generic parameters in types
    //~| WARN this was previously accepted by the compiler but is being phased out; it will become a hard error in a future release!
    //~| WARN cannot use constants which depend on generic parameters in types
    //~| WARN this was previously accepted by the compiler but is being phased out; it will become a hard error in a future release!
}

trait Counted {
    const COUNT: usize;
    fn blanks() {
        let _ = [0; Self::COUNT];
        //~^ ERROR constant expression depends on a generic parameter
        //~| ERROR constant expression depends on a generic parameter
    }
}

fn main() {}
