// A jump names a label that is misspelt, or out of its reach.
fn main() {
    'search: loop {
        break 'serch;
        //~^ ERROR use of undeclared label `'serch`
    }
    'outer: loop {
        let _ = || loop { continue 'outer };
        //~^ ERROR use of unreachable label `'outer`
        let _ = || loop { continue 'outr };
        //~^ ERROR use of undeclared label `'outr`
        break outer;
        //~^ ERROR cannot find value `outer` in this scope
    }
}
