// A `;` comes before an array's length.
//@ edition: 2021

type Pixel = [u8, 4];
//~^ ERROR expected `;` or `]`, found `,`

fn main() {}
