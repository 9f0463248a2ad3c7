// The first `return` decides what a closure returns.
//@ edition: 2021

fn main() {
    let _pick = |early: bool| {
        if early {
            return 'a';
        }
        false
        //~^ ERROR mismatched types
    };
}
