// The comparison exists the other way round.
struct Label;
impl PartialEq<String> for Label {
    fn eq(&self, _: &String) -> bool {
        true
    }
}

fn matches(text: String) -> bool {
    text == Label
    //~^ ERROR can't compare `String` with `Label`
}

fn main() {}
