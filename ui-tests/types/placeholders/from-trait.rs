// The trait knows the type that an impl's method leaves out.
trait Scale {
    fn scale(&self, factor: f32);
}

impl Scale for u32 {
    fn scale(&self, _factor: _) {}
    //~^ ERROR the placeholder `_` is not allowed within types on item signatures for methods
}

fn main() {}
