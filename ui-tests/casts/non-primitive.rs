// `as` is no general conversion.
enum Reading {
    Missing,
    Value(u8),
}

fn convert(reading: Reading, shared: &u8, raw: *const u8) {
    let _ = reading as u8;
    //~^ ERROR non-primitive cast: `Reading` as `u8`
    let _ = "text" as String;
    //~^ ERROR non-primitive cast: `&'static str` as `String`
    let _ = 1u8 as Option<u8>;
    //~^ ERROR non-primitive cast: `u8` as `Option<u8>`
    let _ = 1u8 as &u8;
    //~^ ERROR non-primitive cast: `u8` as `&u8`
    let _ = raw as &u8;
    //~^ ERROR non-primitive cast: `*const u8` as `&u8`
    let _ = shared as &mut u8;
    //~^ ERROR non-primitive cast: `&u8` as `&mut u8`
    let _ = &shared as &bool;
    //~^ ERROR non-primitive cast: `&&u8` as `&bool`
}

fn main() {}
