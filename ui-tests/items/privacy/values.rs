// A value of a private type cannot be held outside its module.
//@ edition: 2021

#![allow(private_interfaces)]

mod vault {
    struct Secret;
    pub type Alias = Secret;
    pub fn reveal() -> Secret { Secret }
}

fn _keep(_: &vault::Alias) {}
//~^ ERROR type `Secret` is private
//~| ERROR type `Secret` is private

fn main() {
    let _secret = vault::reveal();
    //~^ ERROR type `Secret` is private
}
