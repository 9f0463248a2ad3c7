// Function pointers and wide pointers do not compare as one might think.
//@ check-pass

fn same(a: fn(), b: fn(), c: *const [u8], d: *const [u8]) -> bool {
    a == b && c != d
    //~^ WARN function pointer comparisons do not produce meaningful results since their addresses are not guaranteed to be unique
    //~| WARN ambiguous wide pointer comparison, the comparison includes metadata which may not be expected
}

fn main() {}
