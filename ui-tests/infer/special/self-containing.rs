// No type can contain itself.
//@ edition: 2021

fn main() {
    let mut list;
    list = Some(list);
    //~^ ERROR overflow assigning `Option<_>` to `_`
}
