// An impl may not put a bound on its own associated type.
//@ edition: 2021

trait Measure {
    type Unit;
}

impl<T> Measure for Vec<T>
//~^ ERROR overflow evaluating the requirement `<Vec<T> as Measure>::Unit == _`
where
    T: Clone,
    Self::Unit: Copy,
{
    type Unit = u8;
}

fn main() {}
