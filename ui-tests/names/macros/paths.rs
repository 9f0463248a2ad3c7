// Macro paths that lead to something else.
//@ edition: 2021
enum Weather { Rain }

fn main() {
    std::mem::drop!(1);
    //~^ ERROR cannot find `drop` in `mem`
    Weather::forecast!();
    //~^ ERROR cannot find macro `forecast` in enum `Weather`
    String::new!();
    //~^ ERROR cannot find module `String` in this scope
}
