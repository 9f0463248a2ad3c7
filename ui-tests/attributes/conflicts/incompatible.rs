// Some attributes of a function exclude each other.
#[unsafe(naked)]
#[inline]
//~^ ERROR attribute incompatible with `#[unsafe(naked)]`
extern "C" fn bare() {
    std::arch::naked_asm!("ret")
}

#[inline(always)]
//~^ ERROR cannot use `#[inline(always)]` with `#[target_feature]`
#[target_feature(enable = "sse2")]
unsafe fn fast() {}

fn main() {}
