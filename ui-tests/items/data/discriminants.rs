// Discriminants must differ, fit their type, and have a `repr` beside fields.
//@ edition: 2021

enum Rank { High = 2, Low = 0, Mid, Top }
//~^ ERROR discriminant value `2` assigned more than once

#[repr(u8)]
enum Level { Full = 255, Over }
//~^ ERROR enum discriminant overflowed

enum Signal { Off = 1, Tone(u8) }
//~^ ERROR `#[repr(inttype)]` must be specified for enums with explicit discriminants and non-unit variants

#[repr(u16)]
//~^ ERROR unsupported representation for zero-variant enum
enum Nothing {}

fn main() {}
