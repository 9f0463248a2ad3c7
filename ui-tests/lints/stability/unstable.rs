// An unstable item of std needs its feature.
use std::str::pattern::Pattern;
//~^ ERROR use of unstable library feature `pattern`: API not fully fleshed out and ready to be stabilized

fn main() {
    let _ = std::mem::variant_count::<Option<u8>>();
    //~^ ERROR use of unstable library feature `variant_count`
    let _ = [1, 2].iter().intersperse(&0);
    //~^ ERROR use of unstable library feature `iter_intersperse`
}
