// Attributes that can do nothing are linted.
#![deny(unused_attributes, unused_doc_comments)]

#[allow()]
//~^ ERROR unused attribute
#[repr()]
//~^ ERROR unused attribute
pub struct Point;

#[inline]
//~^ ERROR `#[inline]` is ignored on externally exported functions
#[no_mangle]
//~^ ERROR `#[no_mangle]` attribute may not be used in combination with `#[export_name]`
#[export_name = "shared"]
pub fn exported() {}

fn main() {
    /// Says hello.
    //~^ ERROR unused doc comment
    #[allow(unused)]
    //~^ ERROR unused attribute `allow`
    println!("hello");
}
