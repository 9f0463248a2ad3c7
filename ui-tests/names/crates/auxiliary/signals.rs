#[macro_export]
macro_rules! green { () => { $crate::go() } }
#[macro_export]
macro_rules! red { () => {} }
pub fn go() {}
