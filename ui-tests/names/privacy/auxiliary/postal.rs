#[non_exhaustive]
pub struct Stamp;
pub struct Parcel(u8);
#[doc(alias = "Mail")]
pub struct Letter;
fn sort() {}
