// One pattern or parameter list binds a name twice.
fn add(term: u8, term: u8) {}
//~^ ERROR identifier `term` is bound more than once in this parameter list

fn main() {
    let (half, half) = (1, 1);
    //~^ ERROR identifier `half` is bound more than once in the same pattern
}
