// What `main` returns must be able to end a program.
//@ edition: 2021

fn main() -> char {
//~^ ERROR `main` has invalid return type `char`
    'x'
}
