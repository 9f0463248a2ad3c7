// Predicates that are not allowed.
//@ edition: 2021

fn equal<I: Iterator>() where I::Item = u8 {}
//~^ ERROR equality constraints are not yet supported in `where` clauses
fn ranked<T>() where for<'a> T: for<'b> Send {}
//~^ ERROR nested quantification of lifetimes
fn bounded(_: for<'a: 'static> fn()) {}
//~^ ERROR bounds cannot be used in this context
type Late<T> = T where T: Send;
//~^ ERROR where clauses are not allowed after the type for type aliases

fn main() {}
