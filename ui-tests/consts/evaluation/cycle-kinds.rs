// Each kind of cycle is told in its own steps.
const PING: u8 = PONG;
//~^ ERROR cycle detected when checking if `PING` is a trivial const
const PONG: u8 = PING;

static HEN: u8 = EGG + 1;
//~^ ERROR cycle detected when evaluating initializer of static `HEN`
static EGG: u8 = HEN + 1;

fn main() {}
