// What may not follow `where`.
//@ edition: 2021

fn colon<T>() where: T: Send {}
//~^ ERROR unexpected colon after `where`
fn ranked<T>() where<'a> T: Send {}
//~^ ERROR generic parameters on `where` clauses are reserved for future use
struct Wrapper<T> where T: Send, (T);
//~^ ERROR where clauses are not allowed before tuple struct bodies

fn main() {}
