#[non_exhaustive]
pub struct Settings {
    pub width: u8,
}
