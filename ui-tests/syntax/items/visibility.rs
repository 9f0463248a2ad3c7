// A restriction to a path needs `in`.
//@ edition: 2021

mod outer {
    pub(outer) fn helper() {}
    //~^ ERROR incorrect visibility restriction
}

fn main() {}
