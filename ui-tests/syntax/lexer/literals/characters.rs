// A character literal holds exactly one character.
//@ edition: 2021

fn main() {
    let _ = '';
    //~^ ERROR empty character literal
    let _ = 'word';
    //~^ ERROR character literal may only contain one codepoint
    let _ = b'ab';
    //~^ ERROR character literal may only contain one codepoint
    let _ = ''';
    //~^ ERROR character constant must be escaped: `'`
}
