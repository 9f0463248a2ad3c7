// The name is nearby, but not in scope.
struct Card { rank: u8, colour: u8 }

fn deal(card: Card) {
    let Card { rank: _, .. } = card;
    let _ = colour;
    //~^ ERROR cannot find value `colour` in this scope
    {
        let joker = 1;
    }
    let _ = joker;
    //~^ ERROR cannot find value `joker` in this scope
}

fn main() {}
