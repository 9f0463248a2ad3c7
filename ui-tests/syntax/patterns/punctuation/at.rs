// The name stands left of `@`.
//@ edition: 2021

fn main() {
    let (_, _) @ _pair = (1, 2);
    //~^ ERROR pattern on wrong side of `@`
    let (_,) @ (_,) = (1,);
    //~^ ERROR left-hand side of `@` must be a binding
}
