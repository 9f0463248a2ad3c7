// A SIMD type holds one array of numbers.
#[repr(simd)]
//~^ ERROR SIMD types are experimental and possibly buggy
struct Empty;
//~^ ERROR SIMD vector cannot be empty
#[repr(simd)]
//~^ ERROR SIMD types are experimental and possibly buggy
struct Scalar(f32);
//~^ ERROR SIMD vector's only field must be an array
#[repr(simd)]
//~^ ERROR SIMD types are experimental and possibly buggy
struct Two([f32; 2], [f32; 2]);
//~^ ERROR SIMD vector cannot have multiple fields
#[repr(simd)]
//~^ ERROR SIMD types are experimental and possibly buggy
struct Texts([String; 2]);
//~^ ERROR SIMD vector element type should be a primitive scalar (integer/float/pointer) type
fn main() {}
