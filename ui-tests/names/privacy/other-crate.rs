// What another crate keeps to itself.
//@ aux-build: postal.rs
extern crate postal;

fn main() {
    postal::sort();
    //~^ ERROR function `sort` is private
    postal::Parcel(1);
    //~^ ERROR tuple struct constructor `Parcel` is private
    postal::Stamp;
    //~^ ERROR unit struct `Stamp` is private
    postal::Mail;
    //~^ ERROR cannot find value `Mail` in crate `postal`
}
