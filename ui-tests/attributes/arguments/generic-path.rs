// A path that a macro puts in an attribute may have no generic arguments.

macro_rules! deriving {
    ($what:path) => {
        #[derive($what)]
        struct Marker;
    };
}

deriving!(Clone<u8>);
//~^ ERROR unexpected generic arguments in path

fn main() {}
