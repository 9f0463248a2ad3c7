//@ check-pass
// `cfg_select!` takes the first branch that holds.
cfg_select! {
    windows => { type Handle = Missing; }
    _ => { type Handle = i32; }
    unix => { type Handle = Missing; }
    //~^ WARN unreachable configuration predicate
}

fn main() {
    let _: Handle = cfg_select! { false => "no", true => 1 };
}
