// A struct unsizes although another field has a named length.
//@ edition: 2021
//@ check-pass

const HEADER: usize = 4;

struct Packet<T: ?Sized> {
    header: [u8; HEADER],
    payload: T,
}

fn erase(packet: &Packet<[u8; 2]>) -> &Packet<[u8]> {
    packet
}

fn main() {}
