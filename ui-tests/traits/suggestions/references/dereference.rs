// An argument or an operand meets the bound once it is dereferenced.
trait Weight {}
impl Weight for u32 {}

fn weigh(_: impl Weight) {}

fn check(grams: &u32) -> bool {
    weigh(grams);
    //~^ ERROR the trait bound `&u32: Weight` is not satisfied
    grams == 5u32
    //~^ ERROR can't compare `&u32` with `u32`
}

fn main() {}
