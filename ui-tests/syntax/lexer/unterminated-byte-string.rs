// A byte string that is never closed.
const MAGIC: &[u8] = b"GIF;
//~^ ERROR unterminated double quote byte string
