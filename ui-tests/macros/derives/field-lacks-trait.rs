// The field that lacks the trait is the one that is blamed.
struct Socket;

#[derive(Clone, Debug)]
struct Server {
    port: u16,
    sockets: Vec<Socket>,
    //~^ ERROR the trait bound `Socket: Clone` is not satisfied
    //~| ERROR `Socket` doesn't implement `Debug`
}

fn main() {}
