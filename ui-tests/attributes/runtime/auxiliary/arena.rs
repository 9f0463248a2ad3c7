//@ no-prefer-dynamic
#![crate_type = "rlib"]
#[global_allocator]
static ARENA: std::alloc::System = std::alloc::System;
