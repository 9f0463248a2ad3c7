// Each item that keeps a trait from having a vtable is named.
trait Widget {
    fn create() -> u8;
    fn copy(&self) -> Self;
    fn visit<V>(&self, visitor: V);
}

fn main() {
    let _widget: Option<&dyn Widget> = None;
    //~^ ERROR the trait `Widget` is not dyn compatible
}
