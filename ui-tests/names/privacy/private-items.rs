// Paths through private items.
//@ edition: 2021
mod bank {
    fn open_vault() {}
    mod cellar {
        pub struct Gold;
        pub struct Silver;
    }
    pub use self::cellar::Silver;
}

fn main() {
    bank::open_vault();
    //~^ ERROR function `open_vault` is private
    let _: bank::cellar::Gold;
    //~^ ERROR module `cellar` is private
    let _: bank::cellar::Silver;
    //~^ ERROR module `cellar` is private
}
