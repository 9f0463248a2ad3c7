// Whether a pointer is wide must be known.
fn to() {
    let _ = 8usize as *const _;
    //~^ ERROR cannot cast to a pointer of an unknown kind
}

fn from() {
    let _ = std::ptr::null() as usize;
    //~^ ERROR cannot cast from a pointer of an unknown kind
}

fn main() {}
