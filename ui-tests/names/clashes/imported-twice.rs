// An import clashes with another import, or with an item.
//@ edition: 2021
use std::fmt::Result;
use std::io::Result;
//~^ ERROR the name `Result` is defined multiple times
use std::mem::swap;
use std::cell::{self};
use std::rc::Rc;
use std::rc::Rc;
//~^ ERROR the name `Rc` is defined multiple times

fn swap() {}
//~^ ERROR the name `swap` is defined multiple times
mod cell {}
//~^ ERROR the name `cell` is defined multiple times

fn main() {}
