// A private field cannot be read, or left to a literal.
//@ edition: 2021

mod bank {
    pub struct Account {
        pub owner: char,
        balance: u32,
    }
}

fn audit(account: bank::Account) {
    let _ = account.balance;
    //~^ ERROR field `balance` of struct `Account` is private
    let _ = bank::Account { owner: 'a' };
    //~^ ERROR cannot construct `Account` with struct literal syntax due to private fields
}

fn main() {}
