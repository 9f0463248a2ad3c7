// The annotation has another length than the array.
//@ edition: 2021

fn main() {
    let _primes: [u8; 2] = [2, 3, 5];
    //~^ ERROR mismatched types
}
