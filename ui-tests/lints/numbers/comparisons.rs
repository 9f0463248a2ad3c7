// Comparisons whose answer is known.
//@ check-pass

fn main() {
    let (size, ratio) = (1_u8, 0.5_f32);
    let _ = size >= 0;
    //~^ WARN comparison is useless due to type limits
    let _ = 255 < size;
    //~^ WARN comparison is useless due to type limits
    let _ = ratio == f32::NAN;
    //~^ WARN incorrect NaN comparison, NaN cannot be directly compared to itself
    let _ = ratio < f32::NAN;
    //~^ WARN incorrect NaN comparison, NaN is not orderable
}
