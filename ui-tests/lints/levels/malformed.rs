// A lint attribute holds names, and at most a final reason.
#![allow(dead_code = "yes")]
//~^ ERROR malformed lint attribute input
//~| ERROR malformed lint attribute input
//~| ERROR malformed lint attribute input
//~| ERROR malformed lint attribute input
//~| ERROR malformed lint attribute input
//~| ERROR malformed lint attribute input
#![warn(reason = "first", unused_mut)]
//~^ ERROR malformed lint attribute input
//~| ERROR malformed lint attribute input
//~| ERROR malformed lint attribute input
#![deny(linter::everything)]
//~^ ERROR unknown tool name `linter` found in scoped lint: `linter::everything`
//~| ERROR unknown tool name `linter` found in scoped lint: `linter::everything`
//~| ERROR unknown tool name `linter` found in scoped lint: `linter::everything`

fn main() {}
