/// Turns `percent!(25 %)` into `0.25`.
#[macro_export]
macro_rules! percent {
    ($value:literal %) => {
        $value as f64 / 100.0
    };
    ($value:literal) => {
        compile_error!("a percentage ends in `%`")
    };
}
