// Comments nest, so this one never ends.
//@ edition: 2021

/* outer /* inner */
//~^ ERROR unterminated block comment

fn main() {}
