// Integers in scientific notation, tuples as arrays, and paths compared with text.
//@ run-pass
//@ check-run-results
//@ edition: 2024
use std::io::{LineWriter, Write};
use std::path::{Path, PathBuf};

fn main() {
    println!("{:e} {:E} {:e} {:.1e} {:.1e} {:.0e} {:.4e}", 1200, 7u8, 0, 1250, 999, 35, 12);
    println!("{:8e}|{:<+8e}|{:08e}|{:e}", -10, 10, -120, u128::MAX);
    println!("{:?} {:?}", <[String; 2]>::from(("a".into(), "b".into())), <(u8, u8, u8)>::from([1, 2, 3]));
    println!("{} {}", PathBuf::from("a/b") == *"a/b", *Path::new("a") < PathBuf::from("b"));
    println!("{:?} {:?}", vec![1u16].try_reserve(9), vec![1u16].try_reserve(usize::MAX / 2));
    println!("{:?} {}", "x".parse::<f32>(), (0..5).collect::<Vec<u8>>().capacity());
    let mut lines = LineWriter::new(Vec::new());
    lines.write_all(b"one\ntwo").unwrap();
    println!("{:?} {:?}", lines.get_ref().len(), lines.into_inner().ok());
}
