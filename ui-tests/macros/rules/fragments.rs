//@ check-pass
//@ edition: 2021
// Every kind of fragment can be matched and written out again.
macro_rules! define {
    (#[$meta:meta] $vis:vis $name:ident<$life:lifetime>($pattern:pat_param, $kind:ty) $body:block $($rest:item)*) => {
        #[$meta] $vis fn $name<$life>($pattern: &$life $kind) -> u8 $body
        $($rest)*
    };
}
macro_rules! run {
    ($first:stmt; $callee:path, $number:literal, $extra:expr, $operator:tt, $arm:pat) => {{
        $first
        match $callee(&$number) $operator $extra { $arm => true, _ => false }
    }};
}
define!(#[inline] pub seven<'a>(_, u8) { 7 } const TWO: u8 = 2;);

fn main() {
    run!(let _unused = 0; seven, 1, TWO + 1, *, 20 | 21);
}
