// Before a type, alternatives need parentheses.
//@ edition: 2021

fn either(Ok(_) | Err(_): Result<u8, u8>) {
//~^ ERROR function parameters require top-level or-patterns in parentheses
    let 0 | _ = 1;
    //~^ ERROR `let` bindings require top-level or-patterns in parentheses
}

fn main() {}
