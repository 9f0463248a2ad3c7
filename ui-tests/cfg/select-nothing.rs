// Some branch of `cfg_select!` must hold.
cfg_select! {
//~^ ERROR none of the predicates in this `cfg_select` evaluated to true
    false => {}
}

fn main() {}
