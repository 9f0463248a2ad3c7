// All but one of the traits of a `dyn` type are auto traits.
trait Read {}
trait Seek {}

fn open(_: Box<dyn Read + Send + Seek>) {}
//~^ ERROR only auto traits can be used as additional traits in a trait object

fn main() {}
