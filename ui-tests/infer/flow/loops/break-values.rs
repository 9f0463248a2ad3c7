// The values of a loop's breaks disagree.
//@ edition: 2021

fn main() {
    let _: u8 = loop {
        break;
        //~^ ERROR mismatched types
    };
    loop {
        break 'a';
        break true;
        //~^ ERROR mismatched types
    };
}
