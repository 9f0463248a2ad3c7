// `mut` belongs to one binding.
//@ edition: 2021

fn main() {
    let mut (_left, _right) = (1, 2);
    //~^ ERROR `mut` must be attached to each individual binding
    let mut _ = 1;
    //~^ ERROR `mut` must be followed by a named binding
    let mut mut _twice = 1;
    //~^ ERROR `mut` on a binding may not be repeated
}
