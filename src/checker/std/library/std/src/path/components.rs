use crate::ffi::OsStr;
use crate::path::{Component, Components, Path};

pub(super) fn os_str(bytes: &[u8]) -> &OsStr { unsafe { OsStr::from_encoded_bytes_unchecked(bytes) } }

fn parse(segment: &[u8]) -> Option<Component<'_>> {
    match segment {
        [] | [b'.'] => None,
        [b'.', b'.'] => Some(Component::ParentDir),
        _ => Some(Component::Normal(os_str(segment))),
    }
}

impl<'a> Components<'a> {
    // The root, or a `.`, counts only as a path's first byte.
    fn leading(&self) -> Option<Component<'a>> {
        match self.rest {
            [b'/', ..] if self.is_at_start => Some(Component::RootDir),
            [b'.'] | [b'.', b'/', ..] if self.is_at_start => Some(Component::CurDir),
            _ => None,
        }
    }
    // Each of these gives a segment, and what would then remain.
    fn first_segment(&self) -> Option<(&'a [u8], &'a [u8])> {
        let end = self.rest.iter().position(|byte| *byte == b'/').unwrap_or(self.rest.len());
        (!self.rest.is_empty()).then(|| (&self.rest[..end], self.rest.get(end + 1..).unwrap_or(&[])))
    }
    fn last_segment(&self) -> Option<(&'a [u8], &'a [u8])> {
        let kept = self.leading().is_some() as usize;
        let segment = self.rest[kept..].rsplit(|byte| *byte == b'/').next()?;
        let end = (self.rest.len() - segment.len()).saturating_sub(1).max(kept);
        (self.rest.len() > kept).then(|| (segment, &self.rest[..end]))
    }
    fn trim_start(&mut self) {
        while let Some((b"" | b".", rest)) = self.first_segment() { self.rest = rest; }
    }
    fn trim_end(&mut self) {
        while let Some((b"" | b".", rest)) = self.last_segment() { self.rest = rest; }
    }
    pub(super) fn trimmed(mut self) -> &'a Path {
        if !self.is_at_start { self.trim_start() }
        self.trim_end();
        Path::new(os_str(self.rest))
    }
    pub(super) fn take_first(&mut self) -> Option<Component<'a>> {
        let leading = self.leading();
        self.is_at_start = false;
        if leading.is_some() { self.rest = &self.rest[1..]; return leading; }
        self.trim_start();
        self.first_segment().and_then(|(segment, rest)| { self.rest = rest; parse(segment) })
    }
    pub(super) fn take_last(&mut self) -> Option<Component<'a>> {
        self.trim_end();
        let Some((segment, rest)) = self.last_segment() else { return self.take_first() };
        self.rest = rest;
        parse(segment)
    }
}

// A file's stem and extension. A dot at the start belongs to the stem.
pub(super) fn split_name(name: &OsStr) -> (&OsStr, Option<&OsStr>) {
    let bytes = name.as_encoded_bytes();
    let Some(dot @ 1..) = bytes.iter().rposition(|byte| *byte == b'.') else { return (name, None) };
    (os_str(&bytes[..dot]), Some(os_str(&bytes[dot + 1..])))
}
