use crate::fmt::{self, Display, Write};

// Text of at most `N` bytes, for where nothing can be allocated. It can be read from both ends.
#[derive(Clone, Debug)]
pub(crate) struct ShortText<const N: usize> { bytes: [u8; N], start: u8, end: u8 }

impl<const N: usize> ShortText<N> {
    pub(crate) fn of(template: &str, values: &[&dyn Display]) -> Self {
        let mut text = ShortText { bytes: [0; N], start: 0, end: 0 };
        let _ = fmt::write_with(&mut text, template, values);
        text
    }
    pub(crate) fn as_str(&self) -> &str {
        unsafe { crate::str::from_utf8_unchecked(&self.bytes[self.start as usize..self.end as usize]) }
    }
    pub(crate) fn next(&mut self) -> Option<char> {
        self.as_str().chars().next().inspect(|first| self.start += first.len_utf8() as u8)
    }
    pub(crate) fn next_back(&mut self) -> Option<char> {
        self.as_str().chars().next_back().inspect(|last| self.end -= last.len_utf8() as u8)
    }
    pub(crate) fn size_hint(&self) -> (usize, Option<usize>) { (0..self.as_str().chars().count()).size_hint() }
}

impl<const N: usize> Write for ShortText<N> {
    fn write_str(&mut self, text: &str) -> fmt::Result {
        self.bytes[self.end as usize..][..text.len()].copy_from_slice(text.as_bytes());
        Ok(self.end += text.len() as u8)
    }
}
