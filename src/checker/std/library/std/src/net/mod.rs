mod socket_addr;
mod tcp;
mod udp;

pub use core::net::{AddrParseError, IpAddr, Ipv4Addr, Ipv6Addr, SocketAddr, SocketAddrV4, SocketAddrV6};
pub use self::socket_addr::ToSocketAddrs;
pub use self::tcp::{Incoming, TcpListener, TcpStream};
pub use self::udp::UdpSocket;

use crate::ffi::OsString;
use crate::io;

#[unstable(feature = "gethostname", issue = "135142")]
pub fn hostname() -> io::Result<OsString>;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Shutdown {
    Read,
    Write,
    Both,
}
