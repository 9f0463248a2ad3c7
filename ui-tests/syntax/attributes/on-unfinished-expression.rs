// Only the last expression of a block may lack its `;`.
//@ edition: 2021

fn pick() -> u8 {
    #[allow(unused)]
    1
    //~^ ERROR expected `;`, found `#`
    #[allow(unused)]
    2
}

fn main() {}
