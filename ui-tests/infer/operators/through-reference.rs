// The operator exists for what the left side points to.
//@ edition: 2021

fn bump(count: &mut u32) {
    count += 1;
    //~^ ERROR binary assignment operation `+=` cannot be applied to type `&mut u32`
}

fn main() {}
