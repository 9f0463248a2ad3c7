// A pattern with the brackets of another kind of variant.
//@ edition: 2021

enum Token {
    Number(u8),
    Word { length: u8 },
}

impl Token {
    fn blank() -> Self {
        Token::Number(0)
    }
}

fn test(token: Token) {
    match token {
        Token::Number { value } => {}
        //~^ ERROR tuple variant `Token::Number` written as struct variant
        Token::Word => {}
        //~^ ERROR expected unit struct, unit variant or constant, found struct variant `Token::Word`
        Token::blank() => {}
        //~^ ERROR expected tuple struct or tuple variant, found associated function `Token::blank`
    }
}

fn main() {}
