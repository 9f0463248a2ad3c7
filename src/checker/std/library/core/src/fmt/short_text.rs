use crate::fmt::{self, Display, Write};
use crate::intrinsics;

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

impl ShortText<12> {
    pub(crate) fn in_case(c: char, is_upper: bool) -> Self {
        Self::of("{}", &[&super::Text(intrinsics::text_in_case(c, is_upper)).get()])
    }
    pub(crate) fn escape_unicode(c: char) -> Self {
        Self::of("\\u{}{}{}", &[&'{', &super::Text(intrinsics::integer_text(c as u128, 16, false)).get(), &'}'])
    }
    pub(crate) fn escape_default(c: char) -> Self {
        if let '\t' | '\r' | '\n' | ' '..='~' = c { Self::escape_debug(c) } else { Self::escape_unicode(c) }
    }
    pub(crate) fn escape_debug(c: char) -> Self {
        let quoted = super::Text(intrinsics::debug_text(c.encode_utf8(&mut [0; 4]), if c == '"' { c } else { '\'' }));
        Self::of("{}", &[&&quoted.get()[1..quoted.get().len() - 1]])
    }
    pub(crate) fn escape_byte(byte: u8) -> Self {
        if let b'\t' | b'\r' | b'\n' | b' '..=b'~' = byte { return Self::escape_debug(byte as char); }
        let digit = |value: u8| b"0123456789abcdef"[value as usize] as char;
        Self::of("\\x{}{}", &[&digit(byte >> 4), &digit(byte & 15)])
    }
}
