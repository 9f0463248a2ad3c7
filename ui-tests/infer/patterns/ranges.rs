// Only numbers and characters make ranges.
//@ edition: 2021

fn test(word: &str) {
    if let "a"..="z" = word {}
    //~^ ERROR only `char` and numeric types are allowed in range patterns
}

fn main() {}
