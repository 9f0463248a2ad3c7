// Comparisons from other languages.
//@ edition: 2021

fn main() {
    let _ = 1 === 1;
    //~^ ERROR invalid comparison operator `===`
    let _ = 1 !== 1;
    //~^ ERROR invalid comparison operator `!==`
    let _ = 1 <> 2;
    //~^ ERROR invalid comparison operator `<>`
    let _ = 1 <=> 2;
    //~^ ERROR invalid comparison operator `<=>`
    let _ = 1<-2;
    //~^ ERROR unexpected token: `<-`
}
