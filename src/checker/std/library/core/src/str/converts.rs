use crate::intrinsics;
use crate::str::Utf8Error;

pub const fn from_utf8(v: &[u8]) -> Result<&str, Utf8Error> {
    let mut rest = v;
    while let [first, after @ ..] = rest {
        if *first < 0x80 { rest = after; continue; }
        let len = sequence_len(rest).map_err(|error_len| Utf8Error { valid_up_to: v.len() - rest.len(), error_len })?;
        rest = &rest[len..];
    }
    Ok(unsafe { from_utf8_unchecked(v) })
}
pub const fn from_utf8_mut(v: &mut [u8]) -> Result<&mut str, Utf8Error> {
    from_utf8(v)?;
    Ok(unsafe { from_utf8_unchecked_mut(v) })
}

#[must_use]
pub const unsafe fn from_utf8_unchecked(v: &[u8]) -> &str { unsafe { intrinsics::transmute(v) } }

#[must_use]
pub const unsafe fn from_utf8_unchecked_mut(v: &mut [u8]) -> &mut str { unsafe { intrinsics::transmute(v) } }

#[must_use]
#[unstable(feature = "str_from_raw_parts", issue = "119206")]
pub const unsafe fn from_raw_parts<'a>(ptr: *const u8, len: usize) -> &'a str;

#[must_use]
#[unstable(feature = "str_from_raw_parts", issue = "119206")]
pub const unsafe fn from_raw_parts_mut<'a>(ptr: *mut u8, len: usize) -> &'a mut str;

// The length of the character that starts here; or how many bytes are wrong, which is `None` if they end too soon.
const fn sequence_len(bytes: &[u8]) -> Result<usize, Option<u8>> {
    let (len, mut allowed) = match bytes[0] {
        0xc2..=0xdf => (2, 0x80..=0xbf),
        0xe0 => (3, 0xa0..=0xbf),
        0xed => (3, 0x80..=0x9f),
        0xe1..=0xef => (3, 0x80..=0xbf),
        0xf0 => (4, 0x90..=0xbf),
        0xf1..=0xf3 => (4, 0x80..=0xbf),
        0xf4 => (4, 0x80..=0x8f),
        _ => return Err(Some(1)),
    };
    for at in 1..len {
        if !allowed.contains(bytes.get(at).ok_or(None)?) { return Err(Some(at as u8)); }
        allowed = 0x80..=0xbf;
    }
    Ok(len)
}
