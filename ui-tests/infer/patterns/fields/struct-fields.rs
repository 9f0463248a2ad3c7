// Fields that are unknown, missing or repeated.
//@ edition: 2021

struct User {
    name: char,
    age: u8,
}

fn test(user: User) {
    let User { name } = user;
    //~^ ERROR pattern does not mention field `age`
    let User { email, .. } = user;
    //~^ ERROR struct `User` does not have a field named `email`
    let User { age: a, age: b, .. } = user;
    //~^ ERROR field `age` bound multiple times in the pattern
}

fn main() {}
