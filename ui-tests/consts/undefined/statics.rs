// What the value of a constant or a static may do with other statics.
static mut LEVEL: u8 = 1;
static RING: (&u8, u8) = (&RING.1, 5);
unsafe extern "C" {
    static OUTSIDE: u8;
}

static COPY: u8 = unsafe { LEVEL } + *RING.0;
const POINTER: *const u8 = &raw const LEVEL;
const READ: u8 = unsafe { LEVEL };
//~^ ERROR constant accesses mutable global memory
static RAISE: () = unsafe { LEVEL += 1 };
//~^ ERROR modifying a static's initial value from another static's initializer
static FOREIGN: u8 = unsafe { OUTSIDE };
//~^ ERROR cannot access extern static `OUTSIDE`
static OWN: u8 = OWN + 1;
//~^ ERROR encountered static that tried to access itself during initialization

fn main() {}
