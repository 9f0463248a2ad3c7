use core::fmt::{self, Formatter};
use core::intrinsics;
use core::mem;
use crate::collections::VecDeque;
use crate::error::Error;
use crate::fmt::{Debug, Display};
use crate::sync::{Arc, Mutex};
use crate::time::{Duration, Instant};

pub struct Receiver<T> { channel: Reading<T> }
unsafe impl<T: Send> Send for Receiver<T> {}
impl<T> !Sync for Receiver<T> {}

#[derive(Debug)]
pub struct Iter<'a, T: 'a> { receiver: &'a Receiver<T> }

#[derive(Debug)]
pub struct TryIter<'a, T: 'a> { receiver: &'a Receiver<T> }

#[derive(Debug)]
pub struct IntoIter<T> { receiver: Receiver<T> }

pub struct Sender<T> { unbounded: SyncSender<T> }
unsafe impl<T: Send> Send for Sender<T> {}
unsafe impl<T: Send> Sync for Sender<T> {}

pub struct SyncSender<T> { channel: Arc<Mutex<Channel<T>>> }
unsafe impl<T: Send> Send for SyncSender<T> {}

#[derive(Clone, Copy, PartialEq, Eq)]
pub struct SendError<T>(pub T);

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct RecvError;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum TryRecvError {
    Empty,
    Disconnected,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum RecvTimeoutError {
    Timeout,
    Disconnected,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum TrySendError<T> {
    Full(T),
    Disconnected(T),
}

#[must_use]
pub fn channel<T>() -> (Sender<T>, Receiver<T>) {
    let (sender, receiver) = sync_channel(usize::MAX);
    (Sender { unbounded: sender }, receiver)
}

#[must_use]
pub fn sync_channel<T>(bound: usize) -> (SyncSender<T>, Receiver<T>) {
    let channel = Arc::new(Mutex::new(Channel { queue: VecDeque::new(), bound, has_receiver: true }));
    (SyncSender { channel: channel.clone() }, Receiver { channel: Reading(channel) })
}

impl<T> Sender<T> {
    pub fn send(&self, t: T) -> Result<(), SendError<T>> { self.unbounded.send(t) }
}

impl<T> Clone for Sender<T> {}
impl<T> Debug for Sender<T> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result { f.debug_struct("Sender").finish_non_exhaustive() }
}

impl<T> SyncSender<T> {
    pub fn send(&self, t: T) -> Result<(), SendError<T>> {
        self.try_send(t).map_err(|error| match error {
            TrySendError::Full(_) => intrinsics::wait_for_another_thread(),
            TrySendError::Disconnected(unsent) => SendError(unsent),
        })
    }
    pub fn try_send(&self, t: T) -> Result<(), TrySendError<T>> {
        let mut channel = self.channel.lock().unwrap();
        if !channel.has_receiver { return Err(TrySendError::Disconnected(t)); }
        if channel.queue.len() == channel.bound { return Err(TrySendError::Full(t)); }
        Ok(channel.queue.push_back(t))
    }
}

impl<T> Clone for SyncSender<T> {}
impl<T> Debug for SyncSender<T> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result { f.debug_struct("SyncSender").finish_non_exhaustive() }
}

impl<T> Receiver<T> {
    pub fn try_recv(&self) -> Result<T, TryRecvError> {
        let fault = if Arc::strong_count(&self.channel.0) > 1 {
            TryRecvError::Empty
        } else {
            TryRecvError::Disconnected
        };
        self.channel.0.lock().unwrap().queue.pop_front().ok_or(fault)
    }
    pub fn recv(&self) -> Result<T, RecvError> {
        self.try_recv().map_err(|error| match error {
            TryRecvError::Empty => intrinsics::wait_for_another_thread(),
            TryRecvError::Disconnected => RecvError,
        })
    }
    pub fn recv_timeout(&self, timeout: Duration) -> Result<T, RecvTimeoutError> {
        // There is no other thread, so nothing can arrive in the meantime.
        self.try_recv().map_err(|error| match error {
            TryRecvError::Empty => RecvTimeoutError::Timeout,
            TryRecvError::Disconnected => RecvTimeoutError::Disconnected,
        })
    }
    #[unstable(feature = "deadline_api", issue = "46316")]
    pub fn recv_deadline(&self, deadline: Instant) -> Result<T, RecvTimeoutError>;
    pub fn iter(&self) -> Iter<'_, T> { Iter { receiver: self } }
    pub fn try_iter(&self) -> TryIter<'_, T> { TryIter { receiver: self } }
}

impl<'a, T> Iterator for Iter<'a, T> {
    type Item = T;
    fn next(&mut self) -> Option<Self::Item> { self.receiver.recv().ok() }
}
impl<'a, T> Iterator for TryIter<'a, T> {
    type Item = T;
    fn next(&mut self) -> Option<Self::Item> { self.receiver.try_recv().ok() }
}
impl<'a, T> IntoIterator for &'a Receiver<T> {
    type Item = T;
    type IntoIter = Iter<'a, T>;
    fn into_iter(self) -> Self::IntoIter { self.iter() }
}
impl<T> Iterator for IntoIter<T> {
    type Item = T;
    fn next(&mut self) -> Option<Self::Item> { self.receiver.recv().ok() }
}
impl<T> IntoIterator for Receiver<T> {
    type Item = T;
    type IntoIter = IntoIter<T>;
    fn into_iter(self) -> Self::IntoIter { IntoIter { receiver: self } }
}
impl<T> Debug for Receiver<T> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result { f.debug_struct("Receiver").finish_non_exhaustive() }
}
impl<T> Debug for SendError<T> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result { f.debug_struct("SendError").finish_non_exhaustive() }
}
impl<T> Display for SendError<T> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result { f.pad("sending on a closed channel") }
}
impl<T> Error for SendError<T> {}
impl<T> Debug for TrySendError<T> {}
impl<T> Display for TrySendError<T> {}
impl<T> Error for TrySendError<T> {}
impl<T> From<SendError<T>> for TrySendError<T> {}
impl Display for RecvError {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result { f.pad("receiving on a closed channel") }
}
impl Error for RecvError {}
impl Display for TryRecvError {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        f.pad(
            if *self == TryRecvError::Empty { "receiving on an empty channel" } else { "receiving on a closed channel" }
        )
    }
}
impl Error for TryRecvError {}
impl From<RecvError> for TryRecvError {}
impl Display for RecvTimeoutError {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        f.write_str(match self {
            RecvTimeoutError::Timeout => "timed out waiting on channel",
            RecvTimeoutError::Disconnected => "channel is empty and sending half is closed",
        })
    }
}
impl Error for RecvTimeoutError {}
impl From<RecvError> for RecvTimeoutError {}

// Every pointer to it but the receiver's is a sender's.
struct Channel<T> { queue: VecDeque<T>, bound: usize, has_receiver: bool }

// Closes the channel when the receiver goes.
struct Reading<T>(Arc<Mutex<Channel<T>>>);

impl<T> Drop for Reading<T> {
    fn drop(&mut self) {
        self.0.lock().unwrap().has_receiver = false;
        let _unread = mem::take(&mut self.0.lock().unwrap().queue);
    }
}
