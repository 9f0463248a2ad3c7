use crate::fmt::{self, Debug, Display, Formatter};

#[must_use = "must eventually call `finish()` on Debug builders"]
pub struct DebugStruct<'a, 'b: 'a>(pub(super) Listing<'a, 'b>);

impl<'a, 'b: 'a> DebugStruct<'a, 'b> {
    pub fn field(&mut self, name: &str, value: &dyn Debug) -> &mut Self {
        self.0.add(&|f| { f.write_str(name)?; f.write_str(": ")?; value.fmt(f) });
        self
    }
    #[unstable(feature = "debug_closure_helpers", issue = "117729")]
    pub fn field_with<F>(&mut self, name: &str, value_fmt: F) -> &mut Self
        where F: FnOnce(&mut Formatter<'_>) -> fmt::Result;
    pub fn finish_non_exhaustive(&mut self) -> fmt::Result { self.0.finish_with_rest() }
    pub fn finish(&mut self) -> fmt::Result { self.0.finish() }
}

#[must_use = "must eventually call `finish()` on Debug builders"]
pub struct DebugTuple<'a, 'b: 'a>(pub(super) Listing<'a, 'b>, pub(super) bool);

impl<'a, 'b: 'a> DebugTuple<'a, 'b> {
    pub fn field(&mut self, value: &dyn Debug) -> &mut Self {
        self.0.add(&|f| value.fmt(f));
        self
    }
    #[unstable(feature = "debug_closure_helpers", issue = "117729")]
    pub fn field_with<F>(&mut self, value_fmt: F) -> &mut Self where F: FnOnce(&mut Formatter<'_>) -> fmt::Result;
    pub fn finish_non_exhaustive(&mut self) -> fmt::Result { self.0.finish_with_rest() }
    pub fn finish(&mut self) -> fmt::Result {
        // A tuple of one has a comma.
        if self.1 && self.0.count == 1 && !self.0.f.alternate() { self.0.write(","); }
        self.0.finish()
    }
}

#[must_use = "must eventually call `finish()` on Debug builders"]
pub struct DebugSet<'a, 'b: 'a>(pub(super) Listing<'a, 'b>);

impl<'a, 'b: 'a> DebugSet<'a, 'b> {
    pub fn entry(&mut self, entry: &dyn Debug) -> &mut Self {
        self.0.add(&|f| entry.fmt(f));
        self
    }
    #[unstable(feature = "debug_closure_helpers", issue = "117729")]
    pub fn entry_with<F>(&mut self, entry_fmt: F) -> &mut Self where F: FnOnce(&mut Formatter<'_>) -> fmt::Result;
    pub fn entries<D, I>(&mut self, entries: I) -> &mut Self where D: Debug, I: IntoIterator<Item = D> {
        for entry in entries { self.entry(&entry); }
        self
    }
    pub fn finish_non_exhaustive(&mut self) -> fmt::Result { self.0.finish_with_rest() }
    pub fn finish(&mut self) -> fmt::Result { self.0.finish() }
}

#[must_use = "must eventually call `finish()` on Debug builders"]
pub struct DebugList<'a, 'b: 'a>(pub(super) Listing<'a, 'b>);

impl<'a, 'b: 'a> DebugList<'a, 'b> {
    pub fn entry(&mut self, entry: &dyn Debug) -> &mut Self {
        self.0.add(&|f| entry.fmt(f));
        self
    }
    #[unstable(feature = "debug_closure_helpers", issue = "117729")]
    pub fn entry_with<F>(&mut self, entry_fmt: F) -> &mut Self where F: FnOnce(&mut Formatter<'_>) -> fmt::Result;
    pub fn entries<D, I>(&mut self, entries: I) -> &mut Self where D: Debug, I: IntoIterator<Item = D> {
        for entry in entries { self.entry(&entry); }
        self
    }
    pub fn finish_non_exhaustive(&mut self) -> fmt::Result { self.0.finish_with_rest() }
    pub fn finish(&mut self) -> fmt::Result { self.0.finish() }
}

#[must_use = "must eventually call `finish()` on Debug builders"]
pub struct DebugMap<'a, 'b: 'a>(pub(super) Listing<'a, 'b>);

impl<'a, 'b: 'a> DebugMap<'a, 'b> {
    pub fn entry(&mut self, key: &dyn Debug, value: &dyn Debug) -> &mut Self {
        self.0.add(&|f| { key.fmt(f)?; f.write_str(": ")?; value.fmt(f) });
        self
    }
    pub fn key(&mut self, key: &dyn Debug) -> &mut Self {
        self.0.add_ending(&|f| { key.fmt(f)?; f.write_str(": ") }, "");
        self
    }
    #[unstable(feature = "debug_closure_helpers", issue = "117729")]
    pub fn key_with<F>(&mut self, key_fmt: F) -> &mut Self where F: FnOnce(&mut Formatter<'_>) -> fmt::Result;
    pub fn value(&mut self, value: &dyn Debug) -> &mut Self {
        self.0.write_part(&|f| value.fmt(f), ",\n", false);
        self
    }
    #[unstable(feature = "debug_closure_helpers", issue = "117729")]
    pub fn value_with<F>(&mut self, value_fmt: F) -> &mut Self where F: FnOnce(&mut Formatter<'_>) -> fmt::Result;
    pub fn entries<K, V, I>(&mut self, entries: I) -> &mut Self
        where K: Debug, V: Debug, I: IntoIterator<Item = (K, V)>
    {
        for (key, value) in entries { self.entry(&key, &value); }
        self
    }
    pub fn finish_non_exhaustive(&mut self) -> fmt::Result { self.0.finish_with_rest() }
    pub fn finish(&mut self) -> fmt::Result { self.0.finish() }
}

#[must_use = "returns a type implementing Debug and Display, which do not have any effects unless they are used"]
pub const fn from_fn<F: Fn(&mut Formatter<'_>) -> fmt::Result>(f: F) -> FromFn<F> { FromFn { function: f } }

pub struct FromFn<F> { function: F }
impl<F> Debug for FromFn<F> where F: Fn(&mut Formatter<'_>) -> fmt::Result {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result { (self.function)(f) }
}
impl<F> Display for FromFn<F> where F: Fn(&mut Formatter<'_>) -> fmt::Result {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result { (self.function)(f) }
}

// Entries between brackets: on one line, or under `{:#?}` on a line each.
pub(super) struct Listing<'a, 'b: 'a> {
    f: &'a mut Formatter<'b>,
    brackets: [&'static str; 2],
    shows_empty: bool,
    count: usize,
    result: fmt::Result,
}

impl<'a, 'b: 'a> Listing<'a, 'b> {
    pub(super) fn start(f: &'a mut Formatter<'b>, name: &str, brackets: [&'static str; 2], shows_empty: bool) -> Self {
        let result = f.write_str(name);
        Listing { f, brackets, shows_empty, count: 0, result }
    }

    fn write(&mut self, text: &str) {
        if let Ok(()) = self.result { self.result = self.f.write_str(text); }
    }

    fn add(&mut self, entry: &dyn Fn(&mut Formatter<'_>) -> fmt::Result) { self.add_ending(entry, ",\n") }

    fn add_ending(&mut self, entry: &dyn Fn(&mut Formatter<'_>) -> fmt::Result, line_end: &str) {
        self.count += 1;
        if !self.f.alternate() {
            self.write(if self.count == 1 { self.brackets[0] } else { ", " });
        } else if self.count == 1 {
            self.write(self.brackets[0].trim_end());
            self.write("\n");
        }
        self.write_part(entry, line_end, true)
    }

    fn write_part(&mut self, entry: &dyn Fn(&mut Formatter<'_>) -> fmt::Result, line_end: &str, is_at_start: bool) {
        if !self.f.alternate() {
            if let Ok(()) = self.result { self.result = entry(self.f); }
            return;
        }
        let mut f = Formatter { options: self.f.options, output: &mut Indented { output: self.f.output, is_at_start } };
        self.result = self.result.and_then(|()| entry(&mut f)).and_then(|()| f.write_str(line_end));
    }

    fn finish(&mut self) -> fmt::Result {
        if self.count == 0 && !self.shows_empty { return self.result; }
        if self.count == 0 { self.write(self.brackets[0]); }
        self.write(if self.f.alternate() { self.brackets[1].trim_start() } else { self.brackets[1] });
        self.result
    }

    fn finish_with_rest(&mut self) -> fmt::Result {
        if self.count > 0 {
            self.add_ending(&|f| f.write_str(".."), "\n");
            return self.finish();
        }
        for text in [self.brackets[0], "..", self.brackets[1]] { self.write(text); }
        self.result
    }
}

struct Indented<'a> { output: &'a mut dyn fmt::Write, is_at_start: bool }

impl fmt::Write for Indented<'_> {
    fn write_str(&mut self, mut text: &str) -> fmt::Result {
        while !text.is_empty() {
            let line_end = text.as_bytes().iter().position(|byte| *byte == b'\n');
            let (line, rest) = text.split_at(match line_end { Some(at) => at + 1, None => text.len() });
            if self.is_at_start { self.output.write_str("    ")?; }
            self.output.write_str(line)?;
            (self.is_at_start, text) = (line_end.is_some(), rest);
        }
        Ok(())
    }
}
