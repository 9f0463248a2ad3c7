// The missing bound goes beside the parameter, after its bounds, or in the `where` clause.
trait Fly {}
fn launch(_: impl Fly) {}

fn bare<T>(bird: T) {
    launch(bird);
    //~^ ERROR the trait bound `T: Fly` is not satisfied
}

fn bounded<T: Clone>(bird: T) {
    launch(bird);
    //~^ ERROR the trait bound `T: Fly` is not satisfied
}

fn with_where<T, U>(bird: T, _: U) where U: Clone {
    launch(bird);
    //~^ ERROR the trait bound `T: Fly` is not satisfied
}

fn anonymous(bird: impl Clone) {
    launch(bird);
    //~^ ERROR the trait bound `impl Clone: Fly` is not satisfied
}

fn main() {}
