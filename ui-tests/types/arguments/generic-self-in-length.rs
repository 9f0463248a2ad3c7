// An array's length cannot depend on a generic `Self`.
struct Packet<T>(T);

impl<T> Packet<T> {
    const LEN: usize = 4;

    fn bytes(_: [u8; Self::LEN]) {}
    //~^ ERROR generic `Self` types are currently not permitted in anonymous constants
}

fn main() {}
