// A feature must exist, be named once, and still be needed.
#![feature(never_type, never_type, let_else, time_travel, box_syntax)]
//~^ ERROR feature has been removed
//~| ERROR the feature `never_type` has already been enabled
//~| WARN the feature `let_else` has been stable since 1.65.0 and no longer requires an attribute to enable
//~| ERROR unknown feature `time_travel`

fn main() {}
