// Nothing has an item of that name.
struct Kettle;
enum Tea { Green }

fn main() {
    Kettle.whistle();
    //~^ ERROR no method named `whistle` found for struct `Kettle` in the current scope
    Kettle::descale();
    //~^ ERROR no function or associated item named `descale` found for struct `Kettle` in the current scope
    Tea::Oolong;
    //~^ ERROR no variant or associated item named `Oolong` found for enum `Tea` in the current scope
}
