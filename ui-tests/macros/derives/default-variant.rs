// An enum needs exactly one plain unit variant as its default.
#[derive(Default)]
//~^ ERROR `#[derive(Default)]` on enum with no `#[default]`
enum Unmarked { Off }

#[derive(Default)]
//~^ ERROR multiple declared defaults
enum Torn { #[default] Off, #[default] On }

#[derive(Default)]
enum Loaded { #[default] Level(u8) }
//~^ ERROR the `#[default]` attribute may only be used on unit enum variants

#[derive(Default)]
enum Open { #[default] #[non_exhaustive] Off }
//~^ ERROR default variant must be exhaustive

#[derive(Default)]
enum Insistent { #[default] #[default] Off }
//~^ ERROR multiple `#[default]` attributes

#[derive(Default)]
enum Valued { #[default = "yes"] Off }
//~^ ERROR `#[default]` attribute does not accept a value

fn main() {}
