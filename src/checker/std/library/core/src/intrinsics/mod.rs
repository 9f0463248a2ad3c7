#[rustc_diagnostic_item = "transmute"]
pub const unsafe fn transmute<Src, Dst>(src: Src) -> Dst;
