// A program has one global allocator among all its crates.
//@ aux-build: arena.rs
//@ no-prefer-dynamic
extern crate arena;
#[global_allocator]
static OWN: std::alloc::System = std::alloc::System;
fn main() {}
//~? ERROR the `#[global_allocator]` in this crate conflicts with global allocator in: arena
