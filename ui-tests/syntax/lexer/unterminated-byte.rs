// A byte literal that is never closed.
const MARK: u8 = b'x;
//~^ ERROR unterminated byte constant
