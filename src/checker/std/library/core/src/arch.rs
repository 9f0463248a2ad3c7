#[rustc_builtin_macro]
pub macro asm() {}

#[rustc_builtin_macro]
pub macro global_asm() {}

#[rustc_builtin_macro]
pub macro naked_asm() {}
