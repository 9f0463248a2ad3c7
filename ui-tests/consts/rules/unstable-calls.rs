// Calls of std that only a feature makes `const`.
const fn same(a: &u8, b: &u8) -> bool {
    a == b
    //~^ ERROR cannot call conditionally-const operator in constant functions
    //~| ERROR `PartialEq` is not yet stable as a const trait
}

const fn is_yes(answer: &str) -> bool {
    matches!(answer, "yes")
    //~^ ERROR cannot match on `str` in constant functions
    //~| ERROR `PartialEq` is not yet stable as a const trait
}

const fn next(value: Option<u8>) -> Option<u8> {
    Some(value? + 1)
    //~^ ERROR `?` is not allowed on `Option<u8>` in constant functions
    //~| ERROR `Try` is not yet stable as a const trait
    //~| ERROR `?` is not allowed on `Option<u8>` in constant functions
    //~| ERROR `FromResidual` is not yet stable as a const trait
}

const fn or_zero(value: Option<u8>) -> u8 {
    value.unwrap_or(0)
    //~^ ERROR cannot call conditionally-const method `Option::<u8>::unwrap_or` in constant functions
    //~| ERROR `Option::<T>::unwrap_or` is not yet stable as a const fn
}

fn main() {}
