// A method that is private to its module.
mod vault {
    pub struct Safe;

    impl Safe {
        fn open(&self) {}
        fn forge() {}
    }
}

fn main() {
    vault::Safe.open();
    //~^ ERROR method `open` is private
    vault::Safe::forge();
    //~^ ERROR associated function `forge` is private
}
