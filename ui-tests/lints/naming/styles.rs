// Each kind of name has its case.
//@ check-pass

struct http_client<t> { BaseUrl: t }
//~^ WARN type `http_client` should have an upper camel case name
//~| WARN type parameter `t` should have an upper camel case name
//~| WARN structure field `BaseUrl` should have a snake case name
enum Mode { read_only }
//~^ WARN variant `read_only` should have an upper camel case name
const maxRetries: u8 = 3;
//~^ WARN constant `maxRetries` should have an upper case name
static timeout: u8 = 9;
//~^ WARN static variable `timeout` should have an upper case name
mod Helpers {}
//~^ WARN module `Helpers` should have a snake case name

fn sendAll<'Input>(Payload: &'Input str) {}
//~^ WARN function `sendAll` should have a snake case name
//~| WARN lifetime `'Input` should have a snake case name
//~| WARN variable `Payload` should have a snake case name

fn main() {
    let Type = maxRetries;
    //~^ WARN variable `Type` should have a snake case name
}
