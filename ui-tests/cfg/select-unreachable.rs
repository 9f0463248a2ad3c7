//@ check-pass
// After a name and its negation, no branch is left.
cfg_select! {
    unix => {}
    not(unix) => {}
    _ => {}
    //~^ WARN unreachable configuration predicate
}

fn main() {}
