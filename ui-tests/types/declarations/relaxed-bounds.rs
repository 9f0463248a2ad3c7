// `?Sized` goes once, on a parameter of the item itself.
trait Loose: ?Sized {}
//~^ ERROR relaxed bounds are not permitted in supertrait bounds

fn other<T>() where Vec<T>: ?Sized {}
//~^ ERROR this relaxed bound is not permitted here
fn twice<T: ?Sized + ?Sized>() {}
//~^ ERROR duplicate relaxed `Sized` bounds
fn not_sized<T: ?Copy>() {}
//~^ ERROR bound modifier `?` can only be applied to `Sized`

fn main() {}
