// The value is rejected, and never evaluated.
unsafe extern "C" {
    static LIMIT: u32 = 1 + 2; //~ ERROR incorrect `static` inside `extern` block
}

fn main() {}
