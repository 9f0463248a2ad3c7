use core::mem;
use crate::alloc::{Allocator, Global};

// The entries of a map, side by side, and chains that link those whose hashes fall in one bucket.
#[derive(Clone)]
pub(super) struct Table<K, V, A: Allocator> { pub(super) entries: Vec<(K, V), A>, chains: Option<Box<Chains>> }

// A link is the position of an entry. Positions and hashes are 32 bits, which the evaluator is quickest with.
#[derive(Clone, Default)]
struct Chains { firsts: Vec<u32>, nexts: Vec<u32>, hashes: Vec<u32> }

const END: u32 = u32::MAX;

impl<K, V> Table<K, V, Global> {
    pub(super) const fn new() -> Self { Table { entries: Vec::new(), chains: None } }
}

impl<K, V, A: Allocator> Table<K, V, A> {
    pub(super) fn find(&self, hash: u32, mut is_wanted: impl FnMut(&K) -> bool) -> Option<usize> {
        let chains = self.chains.as_deref()?;
        let mut link = chains.firsts[chains.bucket(hash)];
        while link != END {
            let at = link as usize;
            if chains.hashes[at] == hash && is_wanted(&self.entries[at].0) { return Some(at); }
            link = chains.nexts[at];
        }
        None
    }
    pub(super) fn push(&mut self, hash: u32, entry: (K, V)) -> usize {
        let (chains, at) = (self.chains.get_or_insert_with(Box::default), self.entries.len());
        if at == chains.firsts.len() { chains.grow() }
        self.entries.push(entry);
        chains.hashes.push(hash);
        chains.nexts.push(END);
        chains.link(at);
        at
    }
    // The last entry takes its place.
    pub(super) fn remove(&mut self, at: usize) -> (K, V) {
        let (chains, last) = (self.chains.as_mut().unwrap(), self.entries.len() - 1);
        chains.unlink(at);
        if at != last { chains.unlink(last) }
        chains.hashes.swap_remove(at);
        chains.nexts.pop();
        if at != last { chains.link(at) }
        self.entries.swap_remove(at)
    }
    // Removes the next entry from `at` on that is wanted.
    pub(super) fn extract(&mut self, at: &mut usize, mut is_wanted: impl FnMut(&K, &mut V) -> bool) -> Option<(K, V)> {
        loop {
            let (key, value) = self.entries.get_mut(*at)?;
            if is_wanted(key, value) { return Some(self.remove(*at)); }
            *at += 1;
        }
    }
    pub(super) fn drain(&mut self) -> crate::vec::Drain<'_, (K, V), A> {
        self.chains = None;
        self.entries.drain(..)
    }
}

impl Chains {
    fn bucket(&self, hash: u32) -> usize { hash as usize & (self.firsts.len() - 1) }
    fn link(&mut self, at: usize) {
        let bucket = self.bucket(self.hashes[at]);
        self.nexts[at] = mem::replace(&mut self.firsts[bucket], at as u32);
    }
    fn unlink(&mut self, at: usize) {
        let (bucket, next) = (self.bucket(self.hashes[at]), self.nexts[at]);
        let mut link = &mut self.firsts[bucket];
        while *link as usize != at { link = &mut self.nexts[*link as usize]; }
        *link = next;
    }
    fn grow(&mut self) {
        self.firsts = crate::vec::from_elem(END, (2 * self.firsts.len()).max(8));
        for at in 0..self.hashes.len() { self.link(at) }
    }
}
