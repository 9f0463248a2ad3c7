// The extensions for Unix are stable, and part of the model.
//@ check-pass
use std::os::fd::AsRawFd;
use std::os::unix::fs::PermissionsExt;

fn main() -> std::io::Result<()> {
    let file = std::fs::File::open("notes")?;
    let _: (i32, u32) = (file.as_raw_fd(), file.metadata()?.permissions().mode());
    Ok(())
}
