pub use core::error::{Error, Request, request_ref, request_value};
