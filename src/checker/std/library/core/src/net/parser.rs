use crate::error::Error;
use crate::fmt::Display;
use crate::net::{IpAddr, Ipv4Addr, Ipv6Addr, SocketAddr, SocketAddrV4, SocketAddrV6};
use crate::str::FromStr;

impl IpAddr {
    #[unstable(feature = "addr_parse_ascii", issue = "101035")]
    pub fn parse_ascii(b: &[u8]) -> Result<Self, AddrParseError>;
}

impl FromStr for IpAddr { type Err = AddrParseError; }

impl Ipv4Addr {
    #[unstable(feature = "addr_parse_ascii", issue = "101035")]
    pub fn parse_ascii(b: &[u8]) -> Result<Self, AddrParseError>;
}

impl FromStr for Ipv4Addr { type Err = AddrParseError; }

impl Ipv6Addr {
    #[unstable(feature = "addr_parse_ascii", issue = "101035")]
    pub fn parse_ascii(b: &[u8]) -> Result<Self, AddrParseError>;
}

impl FromStr for Ipv6Addr { type Err = AddrParseError; }

impl SocketAddrV4 {
    #[unstable(feature = "addr_parse_ascii", issue = "101035")]
    pub fn parse_ascii(b: &[u8]) -> Result<Self, AddrParseError>;
}

impl FromStr for SocketAddrV4 { type Err = AddrParseError; }

impl SocketAddrV6 {
    #[unstable(feature = "addr_parse_ascii", issue = "101035")]
    pub fn parse_ascii(b: &[u8]) -> Result<Self, AddrParseError>;
}

impl FromStr for SocketAddrV6 { type Err = AddrParseError; }

impl SocketAddr {
    #[unstable(feature = "addr_parse_ascii", issue = "101035")]
    pub fn parse_ascii(b: &[u8]) -> Result<Self, AddrParseError>;
}

impl FromStr for SocketAddr { type Err = AddrParseError; }

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct AddrParseError { state: usize }
impl Display for AddrParseError {}
impl Error for AddrParseError {}
