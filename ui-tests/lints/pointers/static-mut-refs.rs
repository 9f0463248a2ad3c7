// A reference to a mutable static is hard to keep valid.
//@ check-pass

static mut LOG: Vec<u8> = Vec::new();

fn main() {
    unsafe {
        let _ = &LOG;
        //~^ WARN creating a shared reference to mutable static
        LOG.push(1);
        //~^ WARN creating a mutable reference to mutable static
        let _ = &raw const LOG;
    }
}
