// A constant that runs for too long is stopped by a lint.
const WAIT: () = {
    let mut turn = false;
    loop {
    //~^ ERROR constant evaluation is taking a long time
        turn = !turn;
    }
};

fn main() {}
