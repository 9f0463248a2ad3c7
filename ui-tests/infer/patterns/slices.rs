// Slice patterns need an array of their length, or a slice.
//@ edition: 2021

fn test<const N: usize>(pair: [u8; 2], list: Vec<u8>, any: [u8; N]) {
    let [_, _, _] = pair;
    //~^ ERROR pattern requires 3 elements but array has 2
    let [_, _, _, ..] = pair;
    //~^ ERROR pattern requires at least 3 elements but array has 2
    if let [_] = list {}
    //~^ ERROR expected an array or slice, found `Vec<u8>`
    if let [_, ..] = any {}
    //~^ ERROR cannot pattern-match on an array without a fixed length
}

fn main() {}
