// An item whose name is close.
struct Kettle;
enum Tea { Green, Blend(u8) }

impl Kettle {
    fn boil(&self) {}
    fn fill(&self, _cups: u8) {}
}

fn main() {
    Kettle.boils();
    //~^ ERROR no method named `boils` found for struct `Kettle` in the current scope
    Kettle.filll();
    //~^ ERROR no method named `filll` found for struct `Kettle` in the current scope
    Tea::Gren;
    //~^ ERROR no variant or associated item named `Gren` found for enum `Tea` in the current scope
    Tea::Blent;
    //~^ ERROR no variant or associated item named `Blent` found for enum `Tea` in the current scope
}
