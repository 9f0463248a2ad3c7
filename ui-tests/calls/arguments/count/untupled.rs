// The elements of a tuple are given without its parentheses.
struct Segment(char, (u8, u8));

fn main() {
    Segment('a', 1, 2);
    //~^ ERROR struct takes 2 arguments but 3 arguments were supplied
    let _: Option<(bool, u8)> = Some(true, 2);
    //~^ ERROR enum variant takes 1 argument but 2 arguments were supplied
}
