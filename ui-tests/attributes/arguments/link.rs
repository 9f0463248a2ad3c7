// `link` needs a name, and a kind and modifiers that suit the target.
#[link(kind = "static")]
//~^ ERROR `#[link]` attribute requires a `name = "string"` argument
#[link(name = "")]
//~^ ERROR link name must not be empty
#[link(name = "m", kind = "framework")]
//~^ ERROR link kind `framework` is only supported on Apple targets
#[link(name = "m", modifiers = "+bundle,verbatim")]
//~^ ERROR linking modifier `bundle` is only compatible with `static` linking kind
//~| ERROR invalid linking modifier syntax, expected '+' or '-' prefix before one of: bundle, verbatim, whole-archive, as-needed, export-symbols
extern "C" {
    #[link_ordinal(70000)]
    //~^ ERROR ordinal value in `link_ordinal` is too large: `70000`
    fn cosine();
}

fn main() {}
