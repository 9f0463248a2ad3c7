//@ check-pass
trait Source {
    type Item<'a>;
}

impl Source for u8 {
    type Item<'a> = &'a u8;
}

trait Show {
    fn show(&self) {}
}

impl<I, S> Show for (I,)
where
    I: Iterator<Item = S>,
    S: Source,
    for<'a> S::Item<'a>: std::fmt::Debug,
{
}

fn main() {
    (0..1u8,).show();
}
