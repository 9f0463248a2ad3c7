// A private field can be neither set, matched nor carried over.
//@ edition: 2021

mod bank {
    #[derive(Default)]
    pub struct Account { pub name: u8, balance: u32, pin: u16 }
}

fn main() {
    let account = bank::Account { name: 0, balance: 1, pin: 2 };
    //~^ ERROR fields `balance` and `pin` of struct `Account` are private
    let bank::Account { pin: _, .. } = account;
    //~^ ERROR field `pin` of struct `Account` is private
    let _ = bank::Account { name: 1, ..Default::default() };
    //~^ ERROR fields `balance` and `pin` of struct `Account` are private
}
