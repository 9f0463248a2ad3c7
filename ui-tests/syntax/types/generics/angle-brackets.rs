// Angle brackets come in pairs.
//@ edition: 2021

fn main() {
    let _ = Vec::<u8>>::new();
    //~^ ERROR unmatched angle bracket
    let _ = size_of::<<u8>();
    //~^ ERROR unmatched angle bracket
    let _: Vec<Option<u8>;
    //~^ ERROR expected one of `!`, `+`, `,`, `::`, or `>`, found `;`
}
