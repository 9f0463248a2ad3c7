// `#[track_caller]` on a closure or an async block is unstable.
//@ edition: 2021
#![feature(stmt_expr_attributes)]
fn main() {
    let _closure = #[track_caller] || ();
    //~^ ERROR `#[track_caller]` on closures is currently unstable
    let _future = #[track_caller] async {};
    //~^ ERROR `#[track_caller]` on closures is currently unstable
}
