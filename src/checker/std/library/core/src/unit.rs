impl FromIterator<()> for () {}
