// Taking paths apart and putting them together, with no file system.
//@ run-pass
//@ check-run-results
//@ edition: 2024

use std::path::{Path, PathBuf};

fn main() {
    for text in ["", "/", ".", "./", "..", "a", "/a//b/./c.tar.gz/.", "./.hidden", "a/../b.", "//x"] {
        let path = Path::new(text);
        println!("{:?} {:?}", path.components().collect::<Vec<_>>(), path.iter().rev().collect::<Vec<_>>());
        println!("  {:?} {:?} {:?}", path.ancestors().collect::<Vec<_>>(), path.file_stem(), path.extension());
        println!("  {:?} {:?} {:?}", path.join("n"), path.with_file_name("n"), path.with_extension("e"));
        println!("  {:?} {} {}", path.strip_prefix("/a"), path.ends_with("x"), path == Path::new("a/"));
    }
    let mut path: PathBuf = ["it's", "/etc", "hosts"].iter().collect();
    println!("{} {:>6} {:?}", path.pop(), path.display(), Path::new("it's\n"));
}
