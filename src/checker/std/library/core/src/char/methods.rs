use crate::ascii::Char;
use crate::char::{DecodeUtf16, EscapeDebug, EscapeDefault, EscapeUnicode, ToLowercase, ToUppercase};
use crate::fmt::ShortText;
use crate::intrinsics;

impl char {
    pub const MIN: char = '\0';
    pub const MAX: char = '\u{10ffff}';
    pub const MAX_LEN_UTF8: usize = 4;
    pub const MAX_LEN_UTF16: usize = 2;
    pub const REPLACEMENT_CHARACTER: char = '\u{fffd}';
    pub const UNICODE_VERSION: (u8, u8, u8);
    pub fn decode_utf16<I: IntoIterator<Item = u16>>(iter: I) -> DecodeUtf16<I::IntoIter> {
        DecodeUtf16 { iter: iter.into_iter(), pending: None }
    }
    #[must_use]
    pub const fn from_u32(i: u32) -> Option<char>;
    #[must_use]
    pub const unsafe fn from_u32_unchecked(i: u32) -> char;
    #[must_use]
    pub const fn from_digit(num: u32, radix: u32) -> Option<char>;
    pub const fn is_digit(self, radix: u32) -> bool;
    #[must_use = "this returns the result of the operation, without modifying the original"]
    pub const fn to_digit(self, radix: u32) -> Option<u32>;
    #[must_use = "this returns the escaped char as an iterator, without modifying the original"]
    pub fn escape_unicode(self) -> EscapeUnicode { EscapeUnicode(ShortText::escape_unicode(self)) }
    #[must_use = "this returns the escaped char as an iterator, without modifying the original"]
    pub fn escape_debug(self) -> EscapeDebug { EscapeDebug(ShortText::escape_debug(self)) }
    #[must_use = "this returns the escaped char as an iterator, without modifying the original"]
    pub fn escape_default(self) -> EscapeDefault { EscapeDefault(ShortText::escape_default(self)) }
    #[must_use]
    pub const fn len_utf8(self) -> usize { match self as u32 { ..0x80 => 1, ..0x800 => 2, ..0x10000 => 3, _ => 4 } }
    #[must_use]
    pub const fn len_utf16(self) -> usize;
    pub const fn encode_utf8(self, dst: &mut [u8]) -> &mut str {
        let (len, mut code) = (self.len_utf8(), self as u32);
        let bytes = dst.split_at_mut(len).0;
        let mut at = len - 1;
        while at > 0 {
            (bytes[at], code, at) = (0x80 | (code & 0x3f) as u8, code >> 6, at - 1);
        }
        bytes[0] = code as u8 | [0, 0xc0, 0xe0, 0xf0][len - 1];
        unsafe { intrinsics::transmute(bytes) }
    }
    pub const fn encode_utf16(self, dst: &mut [u16]) -> &mut [u16] {
        match (self as u32).checked_sub(0x10000) {
            Some(code) => [dst[0], dst[1]] = [0xd800 | (code >> 10) as u16, 0xdc00 | code as u16 & 0x3ff],
            None => dst[0] = self as u16,
        }
        &mut dst[..self.len_utf16()]
    }
    #[must_use]
    pub fn is_alphabetic(self) -> bool;
    #[must_use]
    pub const fn is_lowercase(self) -> bool;
    #[must_use]
    pub const fn is_uppercase(self) -> bool;
    #[must_use]
    pub const fn is_whitespace(self) -> bool {
        if self as u32 >= 0x80 { return intrinsics::is_white_space(self); }
        self == ' ' || (self >= '\t' && self <= '\r')
    }
    #[must_use]
    pub fn is_alphanumeric(self) -> bool;
    #[must_use]
    pub fn is_control(self) -> bool;
    #[must_use]
    pub fn is_numeric(self) -> bool;
    #[must_use = "this returns the lowercase character as a new iterator, without modifying the original"]
    pub fn to_lowercase(self) -> ToLowercase { ToLowercase(ShortText::in_case(self, false)) }
    #[must_use = "this returns the uppercase character as a new iterator, without modifying the original"]
    pub fn to_uppercase(self) -> ToUppercase { ToUppercase(ShortText::in_case(self, true)) }
    #[must_use]
    pub const fn is_ascii(&self) -> bool;
    #[must_use]
    #[unstable(feature = "ascii_char", issue = "110998")]
    pub const fn as_ascii(&self) -> Option<Char>;
    #[must_use]
    #[unstable(feature = "ascii_char", issue = "110998")]
    pub const unsafe fn as_ascii_unchecked(&self) -> Char;
    #[must_use = "to uppercase the value in-place, use `make_ascii_uppercase()`"]
    pub const fn to_ascii_uppercase(&self) -> char;
    #[must_use = "to lowercase the value in-place, use `make_ascii_lowercase()`"]
    pub const fn to_ascii_lowercase(&self) -> char;
    pub const fn eq_ignore_ascii_case(&self, other: &char) -> bool;
    pub const fn make_ascii_uppercase(&mut self) { *self = self.to_ascii_uppercase() }
    pub const fn make_ascii_lowercase(&mut self) { *self = self.to_ascii_lowercase() }
    #[must_use]
    pub const fn is_ascii_alphabetic(&self) -> bool;
    #[must_use]
    pub const fn is_ascii_uppercase(&self) -> bool;
    #[must_use]
    pub const fn is_ascii_lowercase(&self) -> bool;
    #[must_use]
    pub const fn is_ascii_alphanumeric(&self) -> bool;
    #[must_use]
    pub const fn is_ascii_digit(&self) -> bool;
    #[must_use]
    #[unstable(feature = "is_ascii_octdigit", issue = "101288")]
    pub const fn is_ascii_octdigit(&self) -> bool;
    #[must_use]
    pub const fn is_ascii_hexdigit(&self) -> bool;
    #[must_use]
    pub const fn is_ascii_punctuation(&self) -> bool;
    #[must_use]
    pub const fn is_ascii_graphic(&self) -> bool;
    #[must_use]
    pub const fn is_ascii_whitespace(&self) -> bool;
    #[must_use]
    pub const fn is_ascii_control(&self) -> bool;
}
