// Emoji are not letters.
//@ edition: 2021

fn main() {
    let _🎈 = 99;
    //~^ ERROR identifiers cannot contain emoji: `_🎈`
}
