use crate::alloc::Allocator;
use crate::collections::vec_deque::VecDeque;
use crate::io::{BufRead, Read, Seek, Write};

impl<R: Read + ?Sized> Read for &mut R {}
impl<W: Write + ?Sized> Write for &mut W {}
impl<S: Seek + ?Sized> Seek for &mut S {}
impl<B: BufRead + ?Sized> BufRead for &mut B {}
impl<R: Read + ?Sized> Read for Box<R> {}
impl<W: Write + ?Sized> Write for Box<W> {}
impl<S: Seek + ?Sized> Seek for Box<S> {}
impl<B: BufRead + ?Sized> BufRead for Box<B> {}
impl Read for &[u8] {}
impl BufRead for &[u8] {}
impl Write for &mut [u8] {}
impl<A: Allocator> Write for Vec<u8, A> {}
impl<A: Allocator> Read for VecDeque<u8, A> {}
impl<A: Allocator> BufRead for VecDeque<u8, A> {}
impl<A: Allocator> Write for VecDeque<u8, A> {}
