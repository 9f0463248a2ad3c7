// A label is a tick, a name and a colon before a loop or a block.
//@ edition: 2021

fn main() {
    'outer loop {
    //~^ ERROR labeled expression must be followed by `:`
        break 'outer;
    }
    inner: loop {
    //~^ ERROR malformed loop label
        break 'inner;
    }
    'value: 1;
    //~^ ERROR expected `while`, `for`, `loop` or `{` after a label
    unsafe 'guarded: {}
    //~^ ERROR block label not supported here
}
