// Readers, writers and their errors.
//@ run-pass
//@ check-run-results
//@ edition: 2024

use std::error::Error;
use std::io::{self, BufRead, BufReader, BufWriter, Cursor, ErrorKind, Read, Seek, SeekFrom, Write};

fn main() -> Result<(), Box<dyn Error>> {
    let mut buffered = BufWriter::new(io::stdout().lock());
    writeln!(buffered, "second")?;
    println!("first");
    buffered.flush()?;
    writeln!(io::stderr(), "{:>5}", "err")?;
    println!("{} {}", io::stdin().read_line(&mut String::new())?, std::env::args().len());

    let lines = BufReader::with_capacity(3, &b"one\r\ntwo\n\nlast"[..]).lines();
    println!("{:?}", lines.collect::<Result<Vec<_>, _>>()?);
    println!("{:?}", io::read_to_string(b"abc".take(2).chain(&b"\n"[..])));
    println!("{:?}", io::read_to_string(&b"\xff"[..]));

    let mut cursor = Cursor::new(Vec::new());
    write!(cursor, "{}", 12345)?;
    cursor.seek(SeekFrom::End(-2))?;
    println!("{:?} {:?}", cursor.read_exact(&mut [0; 3]), (&mut [0u8; 2][..]).write_all(b"abc"));

    let error: Box<dyn Error> = io::Error::new(ErrorKind::NotFound, "no such key").into();
    println!("{error} {error:?} {:?}", error.downcast_ref::<io::Error>().map(io::Error::kind));
    println!("{} {:?} {}", error.is::<std::fmt::Error>(), error.source(), io::Error::from(ErrorKind::TimedOut));
    Ok(())
}
