use crate::cmp::Ordering;
use crate::fmt::Formatter;
use crate::fmt::{Debug, Display};
use crate::fmt;
use crate::fmt::ShortText;
use crate::hash::Hash;
use crate::hash::Hasher;
use crate::ops::{BitAnd, BitAndAssign, BitOr, BitOrAssign, Not};

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IpAddr {
    V4(Ipv4Addr),
    V6(Ipv6Addr),
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub struct Ipv4Addr { octets: [u8; 4] }
impl Hash for Ipv4Addr {
    fn hash<H: Hasher>(&self, state: &mut H) { self.to_bits().swap_bytes().hash(state) }
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub struct Ipv6Addr { octets: [u8; 16] }
impl Hash for Ipv6Addr {
    fn hash<H: Hasher>(&self, state: &mut H) { self.to_bits().swap_bytes().hash(state) }
}

impl IpAddr {
    #[must_use]
    pub const fn is_unspecified(&self) -> bool {
        match self {
            IpAddr::V4(address) => address.is_unspecified(),
            IpAddr::V6(address) => address.is_unspecified(),
        }
    }
    #[must_use]
    pub const fn is_loopback(&self) -> bool {
        match self {
            IpAddr::V4(address) => address.is_loopback(),
            IpAddr::V6(address) => address.is_loopback(),
        }
    }
    #[must_use]
    #[unstable(feature = "ip", issue = "27709")]
    pub const fn is_global(&self) -> bool;
    #[must_use]
    pub const fn is_multicast(&self) -> bool {
        match self {
            IpAddr::V4(address) => address.is_multicast(),
            IpAddr::V6(address) => address.is_multicast(),
        }
    }
    #[must_use]
    #[unstable(feature = "ip", issue = "27709")]
    pub const fn is_documentation(&self) -> bool;
    #[must_use]
    #[unstable(feature = "ip", issue = "27709")]
    pub const fn is_benchmarking(&self) -> bool;
    #[must_use]
    pub const fn is_ipv4(&self) -> bool { if let IpAddr::V4(_) = self { true } else { false } }
    #[must_use]
    pub const fn is_ipv6(&self) -> bool { !self.is_ipv4() }
    #[must_use = "this returns the result of the operation, without modifying the original"]
    pub const fn to_canonical(&self) -> IpAddr;
    #[unstable(feature = "ip_as_octets", issue = "137259")]
    pub const fn as_octets(&self) -> &[u8];
}

impl Ipv4Addr {
    pub const BITS: u32 = 32;
    pub const LOCALHOST: Self = Self::new(127, 0, 0, 1);
    pub const UNSPECIFIED: Self = Self::from_bits(0);
    pub const BROADCAST: Self = Self::from_bits(u32::MAX);
    #[must_use]
    pub const fn new(a: u8, b: u8, c: u8, d: u8) -> Ipv4Addr { Self { octets: [a, b, c, d] } }
    #[must_use]
    pub const fn to_bits(self) -> u32 { u32::from_be_bytes(self.octets) }
    #[must_use]
    pub const fn from_bits(bits: u32) -> Ipv4Addr { Self { octets: bits.to_be_bytes() } }
    #[must_use]
    pub const fn octets(&self) -> [u8; 4] { self.octets }
    #[must_use]
    pub const fn from_octets(octets: [u8; 4]) -> Ipv4Addr { Self { octets } }
    #[unstable(feature = "ip_as_octets", issue = "137259")]
    pub const fn as_octets(&self) -> &[u8; 4];
    #[must_use]
    pub const fn is_unspecified(&self) -> bool { self.to_bits() == 0 }
    #[must_use]
    pub const fn is_loopback(&self) -> bool { self.octets[0] == 127 }
    #[must_use]
    pub const fn is_private(&self) -> bool {
        if let [10, ..] | [172, 16..=31, ..] | [192, 168, ..] = self.octets { true } else { false }
    }
    #[must_use]
    pub const fn is_link_local(&self) -> bool { self.to_bits() >> 16 == 0xa9fe }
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
    pub const fn is_multicast(&self) -> bool { self.octets[0] >> 4 == 0xe }
    #[must_use]
    pub const fn is_broadcast(&self) -> bool { self.to_bits() == u32::MAX }
    #[must_use]
    pub const fn is_documentation(&self) -> bool;
    #[must_use = "this returns the result of the operation, without modifying the original"]
    pub const fn to_ipv6_compatible(&self) -> Ipv6Addr { Ipv6Addr::from_bits(self.to_bits() as u128) }
    #[must_use = "this returns the result of the operation, without modifying the original"]
    pub const fn to_ipv6_mapped(&self) -> Ipv6Addr { Ipv6Addr::from_bits(0xffff << 32 | self.to_bits() as u128) }
}

impl Display for IpAddr {
    fn fmt(&self, f: &mut crate::fmt::Formatter<'_>) -> crate::fmt::Result {
        match self { IpAddr::V4(ip) => Display::fmt(ip, f), IpAddr::V6(ip) => Display::fmt(ip, f) }
    }
}
impl Debug for IpAddr {
    fn fmt(&self, f: &mut crate::fmt::Formatter<'_>) -> crate::fmt::Result { Display::fmt(self, f) }
}
impl From<Ipv4Addr> for IpAddr {
    fn from(value: Ipv4Addr) -> Self { IpAddr::V4(value.into()) }
}
impl From<Ipv6Addr> for IpAddr {
    fn from(value: Ipv6Addr) -> Self { IpAddr::V6(value.into()) }
}
impl Display for Ipv4Addr {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        let [a, b, c, d] = &self.octets;
        f.pad(fmt::ShortText::<15>::of("{}.{}.{}.{}", &[a, b, c, d]).as_str())
    }
}
impl Debug for Ipv4Addr {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        let [a, b, c, d] = &self.octets;
        f.pad(fmt::ShortText::<15>::of("{}.{}.{}.{}", &[a, b, c, d]).as_str())
    }
}
impl PartialEq<Ipv4Addr> for IpAddr {}
impl PartialEq<IpAddr> for Ipv4Addr {}
impl PartialOrd for Ipv4Addr {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> { Some(self.cmp(other)) }
}
impl PartialOrd<Ipv4Addr> for IpAddr {}
impl PartialOrd<IpAddr> for Ipv4Addr {}
impl Ord for Ipv4Addr {
    fn cmp(&self, other: &Self) -> Ordering { self.octets.cmp(&other.octets) }
}
impl From<Ipv4Addr> for u32 {
    fn from(value: Ipv4Addr) -> Self { value.to_bits() }
}
impl From<u32> for Ipv4Addr {
    fn from(value: u32) -> Self { Self::from_bits(value) }
}
impl From<[u8; 4]> for Ipv4Addr {
    fn from(value: [u8; 4]) -> Self { Self::from_octets(value) }
}
impl From<[u8; 4]> for IpAddr {
    fn from(value: [u8; 4]) -> Self { IpAddr::V4(value.into()) }
}

impl Ipv6Addr {
    pub const BITS: u32 = 128;
    pub const LOCALHOST: Self = Self::from_bits(1);
    pub const UNSPECIFIED: Self = Self::from_bits(0);
    #[must_use]
    pub const fn new(a: u16, b: u16, c: u16, d: u16, e: u16, f: u16, g: u16, h: u16) -> Ipv6Addr {
        Self::from_segments([a, b, c, d, e, f, g, h])
    }
    #[must_use]
    pub const fn to_bits(self) -> u128 { u128::from_be_bytes(self.octets) }
    #[must_use]
    pub const fn from_bits(bits: u128) -> Ipv6Addr { Self { octets: bits.to_be_bytes() } }
    #[must_use]
    pub const fn segments(&self) -> [u16; 8] {
        crate::array::from_fn(|index| (self.to_bits() >> (112 - 16 * index)) as u16)
    }
    #[must_use]
    pub const fn from_segments(segments: [u16; 8]) -> Ipv6Addr {
        Self::from_bits(segments.iter().fold(0, |bits, segment| bits << 16 | *segment as u128))
    }
    #[must_use]
    pub const fn is_unspecified(&self) -> bool { self.to_bits() == 0 }
    #[must_use]
    pub const fn is_loopback(&self) -> bool { self.to_bits() == 1 }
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
    pub const fn is_multicast(&self) -> bool { self.octets[0] == 0xff }
    #[must_use]
    #[unstable(feature = "ip", issue = "27709")]
    pub const fn is_ipv4_mapped(&self) -> bool;
    #[must_use = "this returns the result of the operation, without modifying the original"]
    pub const fn to_ipv4_mapped(&self) -> Option<Ipv4Addr> {
        if self.to_bits() >> 32 == 0xffff { Some(Ipv4Addr::from_bits(self.to_bits() as u32)) } else { None }
    }
    #[must_use = "this returns the result of the operation, without modifying the original"]
    pub const fn to_ipv4(&self) -> Option<Ipv4Addr>;
    #[must_use = "this returns the result of the operation, without modifying the original"]
    pub const fn to_canonical(&self) -> IpAddr;
    #[must_use]
    pub const fn octets(&self) -> [u8; 16] { self.octets }
    #[must_use]
    pub const fn from_octets(octets: [u8; 16]) -> Ipv6Addr { Self { octets } }
    #[unstable(feature = "ip_as_octets", issue = "137259")]
    pub const fn as_octets(&self) -> &[u8; 16];
}

impl Display for Ipv6Addr {
    fn fmt(&self, f: &mut crate::fmt::Formatter<'_>) -> crate::fmt::Result {
        f.pad(ShortText::<39>::of("{}", &[&fmt::from_fn(|f| write_groups(self, f))]).as_str())
    }
}
impl Debug for Ipv6Addr {
    fn fmt(&self, f: &mut crate::fmt::Formatter<'_>) -> crate::fmt::Result { Display::fmt(self, f) }
}
impl PartialEq<IpAddr> for Ipv6Addr {}
impl PartialEq<Ipv6Addr> for IpAddr {}
impl PartialOrd for Ipv6Addr {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> { Some(self.cmp(other)) }
}
impl PartialOrd<Ipv6Addr> for IpAddr {}
impl PartialOrd<IpAddr> for Ipv6Addr {}
impl Ord for Ipv6Addr {
    fn cmp(&self, other: &Self) -> Ordering { self.octets.cmp(&other.octets) }
}
impl From<Ipv6Addr> for u128 {
    fn from(value: Ipv6Addr) -> Self { value.to_bits() }
}
impl From<u128> for Ipv6Addr {
    fn from(value: u128) -> Self { Self::from_bits(value) }
}
impl From<[u8; 16]> for Ipv6Addr {
    fn from(value: [u8; 16]) -> Self { Self::from_octets(value) }
}
impl From<[u16; 8]> for Ipv6Addr {
    fn from(value: [u16; 8]) -> Self {
        Ipv6Addr::from_bits(value.iter().fold(0, |bits, group| bits << 16 | *group as u128))
    }
}
impl From<[u8; 16]> for IpAddr {
    fn from(value: [u8; 16]) -> Self { IpAddr::V6(value.into()) }
}
impl From<[u16; 8]> for IpAddr {
    fn from(value: [u16; 8]) -> Self { IpAddr::V6(value.into()) }
}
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

// The first of the longest runs of zeros becomes `::`, if it has more than one.
fn write_groups(ip: &Ipv6Addr, f: &mut Formatter<'_>) -> fmt::Result {
    if let Some(mapped) = ip.to_ipv4_mapped() { return fmt::write_with(f, "::ffff:{}", &[&mapped]); }
    let groups = ip.segments();
    let zeros_at = |start: usize| groups[start..].iter().take_while(|group| **group == 0).count();
    let gap = (0..8).rev().map(|start| start..start + zeros_at(start)).filter(|run| run.len() > 1);
    let gap = gap.max_by_key(|run| run.len()).unwrap_or(9..9);
    for (at, group) in groups.iter().enumerate() {
        if at == gap.start { f.write_str("::")?; }
        if gap.contains(&at) { continue; }
        if at > 0 && at != gap.end { f.write_str(":")?; }
        fmt::LowerHex::fmt(group, f)?;
    }
    Ok(())
}
