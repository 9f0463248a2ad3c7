// A body decides its `impl Trait`, even through recursion.
//@ edition: 2021
//@ check-pass

fn countdown(n: u8) -> impl Copy {
    if n > 0 {
        return countdown(n - 1);
    }
    n
}

async fn double(n: u8) -> u8 {
    async move { n * 2 }.await
}

fn main() {
    countdown(2);
    let _: &dyn Send = &evens();
    drop(double(1));
}

fn evens() -> impl Iterator<Item = u8> {
    (0..9).filter(|n| n % 2 == 0)
}
