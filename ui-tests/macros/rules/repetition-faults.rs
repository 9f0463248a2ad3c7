// A transcriber must repeat its variables as they were matched.
macro_rules! zip {
    ($($a:literal)*; $($b:literal)*) => { [$(($a, $b)),*] };
    //~^ ERROR meta-variable `a` repeats 3 times, but `b` repeats 1 time
}
macro_rules! flat {
    ($($a:literal)*) => { $a };
    //~^ ERROR variable `a` is still repeating at this depth
}
macro_rules! constant {
    ($($item:literal)*) => { [$($iten),*] };
    //~^ ERROR attempted to repeat an expression containing no syntax variables matched as repeating at this depth
}
macro_rules! some {
    ($($a:literal)*) => { [$($a),+] };
    //~^ ERROR this must repeat at least once
}

fn main() {
    zip!(1 2 3; 4);
    flat!(1 2);
    constant!(1);
    some!();
}
