// Slips of several kinds in one call get one suggestion.
fn order(_id: u32, _item: &str, _paid: bool, _mark: char) {}

fn main() {
    order(true, "tea", 7);
    //~^ ERROR this function takes 4 arguments but 3 arguments were supplied
    order(1.5, "tea", (), true, 'x');
    //~^ ERROR this function takes 4 arguments but 5 arguments were supplied
    order(7, (), 'x', true);
    //~^ ERROR arguments to this function are incorrect
}
