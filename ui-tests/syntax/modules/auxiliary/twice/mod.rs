pub fn nested() {}
