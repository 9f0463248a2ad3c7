// A field or an associated item is named with no `self` or `Self`.
struct Lamp { watts: u8 }

impl Lamp {
    const LIMIT: u8 = 60;
    fn new() -> u8 { watts }
    //~^ ERROR cannot find value `watts` in this scope
    fn dim(&self) {}
    fn show(&self) {
        let _ = Lamp { watts };
        //~^ ERROR cannot find value `watts` in this scope
        println!("{watts}");
        //~^ ERROR cannot find value `watts` in this scope
        let _ = LIMIT;
        //~^ ERROR cannot find value `LIMIT` in this scope
        let _ = new;
        //~^ ERROR cannot find value `new` in this scope
        dim();
        //~^ ERROR cannot find function `dim` in this scope
        new();
        //~^ ERROR cannot find function `new` in this scope
    }
    fn reset() { let _ = dim; }
    //~^ ERROR cannot find value `dim` in this scope
}

fn main() {}
