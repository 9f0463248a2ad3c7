use crate::error::Error;
use crate::fmt::Display;
use crate::net::{IpAddr, Ipv4Addr, Ipv6Addr, SocketAddr, SocketAddrV4, SocketAddrV6};
use crate::str::FromStr;

impl IpAddr {
    #[unstable(feature = "addr_parse_ascii", issue = "101035")]
    pub fn parse_ascii(b: &[u8]) -> Result<Self, AddrParseError>;
}

impl FromStr for IpAddr {
    type Err = AddrParseError;
    fn from_str(s: &str) -> Result<Self, AddrParseError> {
        v4(s).map(IpAddr::V4).or(v6(s).map(IpAddr::V6)).ok_or(AddrParseError(Wanted::Ip))
    }
}

impl Ipv4Addr {
    #[unstable(feature = "addr_parse_ascii", issue = "101035")]
    pub fn parse_ascii(b: &[u8]) -> Result<Self, AddrParseError>;
}

impl FromStr for Ipv4Addr {
    type Err = AddrParseError;
    fn from_str(s: &str) -> Result<Self, AddrParseError> { v4(s).ok_or(AddrParseError(Wanted::Ipv4)) }
}

impl Ipv6Addr {
    #[unstable(feature = "addr_parse_ascii", issue = "101035")]
    pub fn parse_ascii(b: &[u8]) -> Result<Self, AddrParseError>;
}

impl FromStr for Ipv6Addr {
    type Err = AddrParseError;
    fn from_str(s: &str) -> Result<Self, AddrParseError> { v6(s).ok_or(AddrParseError(Wanted::Ipv6)) }
}

impl SocketAddrV4 {
    #[unstable(feature = "addr_parse_ascii", issue = "101035")]
    pub fn parse_ascii(b: &[u8]) -> Result<Self, AddrParseError>;
}

impl FromStr for SocketAddrV4 {
    type Err = AddrParseError;
    fn from_str(s: &str) -> Result<Self, AddrParseError> { socket_v4(s).ok_or(AddrParseError(Wanted::SocketV4)) }
}

impl SocketAddrV6 {
    #[unstable(feature = "addr_parse_ascii", issue = "101035")]
    pub fn parse_ascii(b: &[u8]) -> Result<Self, AddrParseError>;
}

impl FromStr for SocketAddrV6 {
    type Err = AddrParseError;
    fn from_str(s: &str) -> Result<Self, AddrParseError> { socket_v6(s).ok_or(AddrParseError(Wanted::SocketV6)) }
}

impl SocketAddr {
    #[unstable(feature = "addr_parse_ascii", issue = "101035")]
    pub fn parse_ascii(b: &[u8]) -> Result<Self, AddrParseError>;
}

impl FromStr for SocketAddr {
    type Err = AddrParseError;
    fn from_str(s: &str) -> Result<Self, AddrParseError> {
        socket_v4(s).map(SocketAddr::V4).or(socket_v6(s).map(SocketAddr::V6)).ok_or(AddrParseError(Wanted::Socket))
    }
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct AddrParseError(Wanted);
impl Display for AddrParseError {
    fn fmt(&self, f: &mut crate::fmt::Formatter<'_>) -> crate::fmt::Result {
        let wanted = match self.0 {
            Wanted::Ip => "IP",
            Wanted::Ipv4 => "IPv4",
            Wanted::Ipv6 => "IPv6",
            Wanted::Socket => "socket",
            Wanted::SocketV4 => "IPv4 socket",
            Wanted::SocketV6 => "IPv6 socket",
        };
        crate::fmt::write_with(f, "invalid {} address syntax", &[&wanted])
    }
}
impl Error for AddrParseError {}

#[derive(Clone, Debug, PartialEq, Eq)]
enum Wanted {
    Ip,
    Ipv4,
    Ipv6,
    Socket,
    SocketV4,
    SocketV6,
}

// Digits alone, without the sign that `parse` allows.
fn number<T: TryFrom<u32>>(text: &str, radix: u32) -> Option<T> {
    u32::from_str_radix(text, radix).ok().filter(|_| !text.starts_with('+'))?.try_into().ok()
}

fn v4(text: &str) -> Option<Ipv4Addr> {
    let mut parts = text.split('.');
    let mut octet = || number(parts.next().filter(|part| part.len() == 1 || !part.starts_with('0'))?, 10);
    let address = Ipv4Addr::new(octet()?, octet()?, octet()?, octet()?);
    parts.next().is_none().then_some(address)
}

// The bits of the groups between colons, and how many groups they fill.
fn groups(text: &str, may_end_in_v4: bool) -> Option<(u128, u32)> {
    if text.is_empty() { return Some((0, 0)); }
    let (before, last) = text.rsplit_once(':').map_or((None, text), |(before, last)| (Some(before), last));
    let (bits, count) = match v4(last) {
        Some(address) if may_end_in_v4 => (address.to_bits() as u128, 2),
        _ => (number::<u16>(last, 16).filter(|_| last.len() <= 4)? as u128, 1),
    };
    let Some(before) = before else { return Some((bits, count)) };
    let (high, more) = groups(before, false).filter(|_| !before.is_empty())?;
    Some((high << (16 * count) | bits, more + count))
}

fn v6(text: &str) -> Option<Ipv6Addr> {
    let Some((head, tail)) = text.split_once("::") else {
        return groups(text, true).filter(|(_, count)| *count == 8).map(|(bits, _)| Ipv6Addr::from_bits(bits));
    };
    let ((high, before), (low, after)) = (groups(head, false)?, groups(tail, true)?);
    (before + after < 8).then(|| Ipv6Addr::from_bits(high.unbounded_shl(128 - 16 * before) | low))
}

fn socket_v4(text: &str) -> Option<SocketAddrV4> {
    let (ip, port) = text.split_once(':')?;
    Some(SocketAddrV4::new(v4(ip)?, number(port, 10)?))
}

fn socket_v6(text: &str) -> Option<SocketAddrV6> {
    let (host, port) = text.strip_prefix('[')?.split_once("]:")?;
    let (ip, scope) = host.split_once('%').unwrap_or((host, "0"));
    Some(SocketAddrV6::new(v6(ip)?, number(port, 10)?, 0, number(scope, 10)?))
}
