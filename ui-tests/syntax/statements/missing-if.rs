// A refutable `let` before a block.
//@ edition: 2021

fn main() {
    let Some(count) = Some(1) {
    //~^ ERROR expected one of `.`, `;`, `?`, `else`, or an operator, found `{`
        drop(count);
    }
}
