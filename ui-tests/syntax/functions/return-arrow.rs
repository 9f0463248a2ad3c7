// The return type follows `->`.
//@ edition: 2021

fn size(): u8 {
//~^ ERROR return types are denoted using `->`
    1
}

fn main() {}
