use crate::fmt::{Debug, Display};
use crate::hash::Hash;
use crate::ops::{BitAnd, BitAndAssign, BitOr, BitOrAssign, Not};

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IpAddr {
    V4(Ipv4Addr),
    V6(Ipv6Addr),
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub struct Ipv4Addr { octets: [u8; 4] }
impl Hash for Ipv4Addr {}

#[derive(Clone, Copy, PartialEq, Eq)]
pub struct Ipv6Addr { octets: [u8; 16] }
impl Hash for Ipv6Addr {}

impl IpAddr {
    #[must_use]
    pub const fn is_unspecified(&self) -> bool;
    #[must_use]
    pub const fn is_loopback(&self) -> bool;
    #[must_use]
    #[unstable(feature = "ip", issue = "27709")]
    pub const fn is_global(&self) -> bool;
    #[must_use]
    pub const fn is_multicast(&self) -> bool;
    #[must_use]
    #[unstable(feature = "ip", issue = "27709")]
    pub const fn is_documentation(&self) -> bool;
    #[must_use]
    #[unstable(feature = "ip", issue = "27709")]
    pub const fn is_benchmarking(&self) -> bool;
    #[must_use]
    pub const fn is_ipv4(&self) -> bool;
    #[must_use]
    pub const fn is_ipv6(&self) -> bool;
    #[must_use = "this returns the result of the operation, without modifying the original"]
    pub const fn to_canonical(&self) -> IpAddr;
    #[unstable(feature = "ip_as_octets", issue = "137259")]
    pub const fn as_octets(&self) -> &[u8];
}

impl Ipv4Addr {
    pub const BITS: u32 = 32;
    pub const LOCALHOST: Self;
    pub const UNSPECIFIED: Self;
    pub const BROADCAST: Self;
    #[must_use]
    pub const fn new(a: u8, b: u8, c: u8, d: u8) -> Ipv4Addr;
    #[must_use]
    pub const fn to_bits(self) -> u32;
    #[must_use]
    pub const fn from_bits(bits: u32) -> Ipv4Addr;
    #[must_use]
    pub const fn octets(&self) -> [u8; 4];
    #[must_use]
    pub const fn from_octets(octets: [u8; 4]) -> Ipv4Addr;
    #[unstable(feature = "ip_as_octets", issue = "137259")]
    pub const fn as_octets(&self) -> &[u8; 4];
    #[must_use]
    pub const fn is_unspecified(&self) -> bool;
    #[must_use]
    pub const fn is_loopback(&self) -> bool;
    #[must_use]
    pub const fn is_private(&self) -> bool;
    #[must_use]
    pub const fn is_link_local(&self) -> bool;
    #[must_use]
    #[unstable(feature = "ip", issue = "27709")]
    pub const fn is_global(&self) -> bool;
    #[must_use]
    #[unstable(feature = "ip", issue = "27709")]
    pub const fn is_shared(&self) -> bool;
    #[must_use]
    #[unstable(feature = "ip", issue = "27709")]
    pub const fn is_benchmarking(&self) -> bool;
    #[must_use]
    #[unstable(feature = "ip", issue = "27709")]
    pub const fn is_reserved(&self) -> bool;
    #[must_use]
    pub const fn is_multicast(&self) -> bool;
    #[must_use]
    pub const fn is_broadcast(&self) -> bool;
    #[must_use]
    pub const fn is_documentation(&self) -> bool;
    #[must_use = "this returns the result of the operation, without modifying the original"]
    pub const fn to_ipv6_compatible(&self) -> Ipv6Addr;
    #[must_use = "this returns the result of the operation, without modifying the original"]
    pub const fn to_ipv6_mapped(&self) -> Ipv6Addr;
}

impl Display for IpAddr {}
impl Debug for IpAddr {}
impl From<Ipv4Addr> for IpAddr {}
impl From<Ipv6Addr> for IpAddr {}
impl Display for Ipv4Addr {}
impl Debug for Ipv4Addr {}
impl PartialEq<Ipv4Addr> for IpAddr {}
impl PartialEq<IpAddr> for Ipv4Addr {}
impl PartialOrd for Ipv4Addr {}
impl PartialOrd<Ipv4Addr> for IpAddr {}
impl PartialOrd<IpAddr> for Ipv4Addr {}
impl Ord for Ipv4Addr {}
impl From<Ipv4Addr> for u32 {}
impl From<u32> for Ipv4Addr {}
impl From<[u8; 4]> for Ipv4Addr {}
impl From<[u8; 4]> for IpAddr {}

impl Ipv6Addr {
    pub const BITS: u32 = 128;
    pub const LOCALHOST: Self;
    pub const UNSPECIFIED: Self;
    #[must_use]
    pub const fn new(a: u16, b: u16, c: u16, d: u16, e: u16, f: u16, g: u16, h: u16) -> Ipv6Addr;
    #[must_use]
    pub const fn to_bits(self) -> u128;
    #[must_use]
    pub const fn from_bits(bits: u128) -> Ipv6Addr;
    #[must_use]
    pub const fn segments(&self) -> [u16; 8];
    #[must_use]
    pub const fn from_segments(segments: [u16; 8]) -> Ipv6Addr;
    #[must_use]
    pub const fn is_unspecified(&self) -> bool;
    #[must_use]
    pub const fn is_loopback(&self) -> bool;
    #[must_use]
    #[unstable(feature = "ip", issue = "27709")]
    pub const fn is_global(&self) -> bool;
    #[must_use]
    pub const fn is_unique_local(&self) -> bool;
    #[must_use]
    #[unstable(feature = "ip", issue = "27709")]
    pub const fn is_unicast(&self) -> bool;
    #[must_use]
    pub const fn is_unicast_link_local(&self) -> bool;
    #[must_use]
    #[unstable(feature = "ip", issue = "27709")]
    pub const fn is_documentation(&self) -> bool;
    #[must_use]
    #[unstable(feature = "ip", issue = "27709")]
    pub const fn is_benchmarking(&self) -> bool;
    #[must_use]
    #[unstable(feature = "ip", issue = "27709")]
    pub const fn is_unicast_global(&self) -> bool;
    #[must_use]
    pub const fn is_multicast(&self) -> bool;
    #[must_use]
    #[unstable(feature = "ip", issue = "27709")]
    pub const fn is_ipv4_mapped(&self) -> bool;
    #[must_use = "this returns the result of the operation, without modifying the original"]
    pub const fn to_ipv4_mapped(&self) -> Option<Ipv4Addr>;
    #[must_use = "this returns the result of the operation, without modifying the original"]
    pub const fn to_ipv4(&self) -> Option<Ipv4Addr>;
    #[must_use = "this returns the result of the operation, without modifying the original"]
    pub const fn to_canonical(&self) -> IpAddr;
    #[must_use]
    pub const fn octets(&self) -> [u8; 16];
    #[must_use]
    pub const fn from_octets(octets: [u8; 16]) -> Ipv6Addr;
    #[unstable(feature = "ip_as_octets", issue = "137259")]
    pub const fn as_octets(&self) -> &[u8; 16];
}

impl Display for Ipv6Addr {}
impl Debug for Ipv6Addr {}
impl PartialEq<IpAddr> for Ipv6Addr {}
impl PartialEq<Ipv6Addr> for IpAddr {}
impl PartialOrd for Ipv6Addr {}
impl PartialOrd<Ipv6Addr> for IpAddr {}
impl PartialOrd<IpAddr> for Ipv6Addr {}
impl Ord for Ipv6Addr {}
impl From<Ipv6Addr> for u128 {}
impl From<u128> for Ipv6Addr {}
impl From<[u8; 16]> for Ipv6Addr {}
impl From<[u16; 8]> for Ipv6Addr {}
impl From<[u8; 16]> for IpAddr {}
impl From<[u16; 8]> for IpAddr {}
impl Not for Ipv4Addr { type Output = Ipv4Addr; }
impl Not for &Ipv4Addr { type Output = Ipv4Addr; }
impl Not for Ipv6Addr { type Output = Ipv6Addr; }
impl Not for &Ipv6Addr { type Output = Ipv6Addr; }
impl BitAnd for Ipv4Addr { type Output = Ipv4Addr; }
impl BitAnd for Ipv6Addr { type Output = Ipv6Addr; }
impl BitAnd<&Ipv4Addr> for &Ipv4Addr { type Output = Ipv4Addr; }
impl BitAnd<&Ipv4Addr> for Ipv4Addr { type Output = Ipv4Addr; }
impl BitAnd<&Ipv6Addr> for &Ipv6Addr { type Output = Ipv6Addr; }
impl BitAnd<&Ipv6Addr> for Ipv6Addr { type Output = Ipv6Addr; }
impl BitAnd<Ipv4Addr> for &Ipv4Addr { type Output = Ipv4Addr; }
impl BitAnd<Ipv6Addr> for &Ipv6Addr { type Output = Ipv6Addr; }
impl BitAndAssign for Ipv4Addr {}
impl BitAndAssign for Ipv6Addr {}
impl BitAndAssign<&Ipv4Addr> for Ipv4Addr {}
impl BitAndAssign<&Ipv6Addr> for Ipv6Addr {}
impl BitOr for Ipv4Addr { type Output = Ipv4Addr; }
impl BitOr for Ipv6Addr { type Output = Ipv6Addr; }
impl BitOr<&Ipv4Addr> for &Ipv4Addr { type Output = Ipv4Addr; }
impl BitOr<&Ipv4Addr> for Ipv4Addr { type Output = Ipv4Addr; }
impl BitOr<&Ipv6Addr> for &Ipv6Addr { type Output = Ipv6Addr; }
impl BitOr<&Ipv6Addr> for Ipv6Addr { type Output = Ipv6Addr; }
impl BitOr<Ipv4Addr> for &Ipv4Addr { type Output = Ipv4Addr; }
impl BitOr<Ipv6Addr> for &Ipv6Addr { type Output = Ipv6Addr; }
impl BitOrAssign for Ipv4Addr {}
impl BitOrAssign for Ipv6Addr {}
impl BitOrAssign<&Ipv4Addr> for Ipv4Addr {}
impl BitOrAssign<&Ipv6Addr> for Ipv6Addr {}
