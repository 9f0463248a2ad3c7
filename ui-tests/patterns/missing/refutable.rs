// `let`, `for` and parameters take only patterns that always match.
fn first([head, ..]: &[u8]) {}
//~^ ERROR refutable pattern in function argument
fn main() {
    let Some(count) = Some(1);
    //~^ ERROR refutable pattern in local binding
    let None = Some(1);
    //~^ ERROR refutable pattern in local binding
    let 7 = 7u8;
    //~^ ERROR refutable pattern in local binding
    for (true, _) in [(true, 1)] {}
    //~^ ERROR refutable pattern in `for` loop binding
    let _ = |0: u8| ();
    //~^ ERROR refutable pattern in closure argument
}
