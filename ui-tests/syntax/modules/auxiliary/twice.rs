pub fn flat() {}
