// A lower-case constant in a pattern looks like a binding.
//@ check-pass

#[allow(non_upper_case_globals)]
const limit: u8 = 9;

fn main() {
    match 3 {
        limit => {}
        //~^ WARN constant in pattern `limit` should have an upper case name
        _ => {}
    }
}
