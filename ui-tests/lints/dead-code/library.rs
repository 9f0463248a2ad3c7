// What a library exports is live, and so is what that mentions.
//@ check-pass
#![crate_type = "lib"]
#![warn(dead_code)]

mod inner {
    pub struct Handle;
    pub struct Forgotten;
    //~^ WARN struct `Forgotten` is never constructed
    impl Handle {
        pub fn close(self) {}
        fn flush(&self) {}
        //~^ WARN method `flush` is never used
    }
}

pub fn open() -> inner::Handle {
    inner::Handle
}
