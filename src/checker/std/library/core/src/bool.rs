impl bool {
    pub fn then_some<T>(self, t: T) -> Option<T> { if self { Some(t) } else { None } }
    pub fn then<T, F: FnOnce() -> T>(self, f: F) -> Option<T> { if self { Some(f()) } else { None } }
    #[unstable(feature = "bool_to_result", issue = "142748")]
    pub const fn ok_or<E>(self, err: E) -> Result<(), E>;
    #[unstable(feature = "bool_to_result", issue = "142748")]
    pub const fn ok_or_else<E, F: FnOnce() -> E>(self, f: F) -> Result<(), E>;
}
