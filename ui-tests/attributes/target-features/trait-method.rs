// A safe method of a trait cannot need target features.
trait Sum {
    #[target_feature(enable = "avx")]
    //~^ ERROR `#[target_feature(..)]` cannot be applied to safe trait method
    fn sum(&self) {}
}
fn main() {}
