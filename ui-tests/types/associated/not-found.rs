// No bound of the parameter has such a type.
trait Graph {
    type Vertex;
    type Edge;
}

fn misspelt<G: Graph>(_: G::Vertx) {}
//~^ ERROR associated type `Vertx` not found for `G`
fn absent<G: Graph>(_: G::Weighting) {}
//~^ ERROR associated type `Weighting` not found for `G`
fn unbounded<G>(_: G::Vertex) {}
//~^ ERROR associated type `Vertex` not found for `G`

fn main() {}
