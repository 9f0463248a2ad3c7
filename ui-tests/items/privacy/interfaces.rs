// An item should show only what its users can name.
//@ edition: 2021
//@ check-pass

struct Secret;
trait Sealed {}

pub fn reveal() -> Secret { Secret }
//~^ WARN type `Secret` is more private than the item `reveal`
pub struct Vault<T: Sealed> { pub item: T, _hidden: Secret }
//~^ WARN trait `Sealed` is more private than the item `Vault`

mod unreachable {
    pub fn _fine(_: super::Secret) {}
}

fn main() {}
