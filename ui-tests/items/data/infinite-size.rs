// A type may contain itself only behind a pointer.
//@ edition: 2021

struct Tree { children: Vec<Tree>, parent: Option<Box<Tree>> }

struct Chain { next: Option<Chain> }
//~^ ERROR recursive type `Chain` has infinite size

enum Term { Group(Factor), End }
//~^ ERROR recursive types `Term` and `Factor` have infinite size
struct Factor { parts: [Term; 2] }

fn main() {}
