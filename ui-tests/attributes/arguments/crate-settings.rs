// The crate's settings must have values that make sense.
#![crate_type = "libb"]
//~^ ERROR invalid `crate_type` value
#![type_length_limit = "many"]
//~^ ERROR `limit` must be a non-negative integer
#![windows_subsystem = "terminal"]
//~^ ERROR malformed `windows_subsystem` attribute input
#![debugger_visualizer(script = "show.py")]
//~^ ERROR malformed `debugger_visualizer` attribute input

fn main() {}
