use crate::fmt::{self, Debug, Display, Formatter};
use crate::fmt::ShortText;
use crate::net::{IpAddr, Ipv4Addr, Ipv6Addr};

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum SocketAddr {
    V4(SocketAddrV4),
    V6(SocketAddrV6),
}

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct SocketAddrV4 { ip: Ipv4Addr, port: u16 }

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct SocketAddrV6 { ip: Ipv6Addr, port: u16, flowinfo: u32, scope_id: u32 }

impl SocketAddr {
    #[must_use]
    pub const fn new(ip: IpAddr, port: u16) -> SocketAddr {
        match ip {
            IpAddr::V4(ip) => SocketAddr::V4(SocketAddrV4::new(ip, port)),
            IpAddr::V6(ip) => SocketAddr::V6(SocketAddrV6::new(ip, port, 0, 0)),
        }
    }
    #[must_use]
    pub const fn ip(&self) -> IpAddr {
        match self {
            SocketAddr::V4(address) => IpAddr::V4(address.ip),
            SocketAddr::V6(address) => IpAddr::V6(address.ip),
        }
    }
    pub const fn set_ip(&mut self, new_ip: IpAddr);
    #[must_use]
    pub const fn port(&self) -> u16 {
        let (SocketAddr::V4(SocketAddrV4 { port, .. }) | SocketAddr::V6(SocketAddrV6 { port, .. })) = *self;
        port
    }
    pub const fn set_port(&mut self, new_port: u16) {
        let (SocketAddr::V4(SocketAddrV4 { port, .. }) | SocketAddr::V6(SocketAddrV6 { port, .. })) = self;
        *port = new_port
    }
    #[must_use]
    pub const fn is_ipv4(&self) -> bool { self.ip().is_ipv4() }
    #[must_use]
    pub const fn is_ipv6(&self) -> bool { self.ip().is_ipv6() }
}

impl SocketAddrV4 {
    #[must_use]
    pub const fn new(ip: Ipv4Addr, port: u16) -> SocketAddrV4 { Self { ip, port } }
    #[must_use]
    pub const fn ip(&self) -> &Ipv4Addr { &self.ip }
    pub const fn set_ip(&mut self, new_ip: Ipv4Addr) { self.ip = new_ip }
    #[must_use]
    pub const fn port(&self) -> u16 { self.port }
    pub const fn set_port(&mut self, new_port: u16) { self.port = new_port }
}

impl SocketAddrV6 {
    #[must_use]
    pub const fn new(ip: Ipv6Addr, port: u16, flowinfo: u32, scope_id: u32) -> SocketAddrV6 {
        Self { ip, port, flowinfo, scope_id }
    }
    #[must_use]
    pub const fn ip(&self) -> &Ipv6Addr { &self.ip }
    pub const fn set_ip(&mut self, new_ip: Ipv6Addr) { self.ip = new_ip }
    #[must_use]
    pub const fn port(&self) -> u16 { self.port }
    pub const fn set_port(&mut self, new_port: u16) { self.port = new_port }
    #[must_use]
    pub const fn flowinfo(&self) -> u32 { self.flowinfo }
    pub const fn set_flowinfo(&mut self, new_flowinfo: u32);
    #[must_use]
    pub const fn scope_id(&self) -> u32 { self.scope_id }
    pub const fn set_scope_id(&mut self, new_scope_id: u32);
}

impl From<SocketAddrV4> for SocketAddr {
    fn from(value: SocketAddrV4) -> Self { SocketAddr::V4(value) }
}
impl From<SocketAddrV6> for SocketAddr {
    fn from(value: SocketAddrV6) -> Self { SocketAddr::V6(value) }
}
impl<I: Into<IpAddr>> From<(I, u16)> for SocketAddr {
    fn from(value: (I, u16)) -> Self { SocketAddr::new(value.0.into(), value.1) }
}
impl Display for SocketAddr {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        match self { SocketAddr::V4(it) => Display::fmt(it, f), SocketAddr::V6(it) => Display::fmt(it, f) }
    }
}
impl Debug for SocketAddr {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result { Display::fmt(self, f) }
}
impl Display for SocketAddrV4 {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        f.pad(ShortText::<21>::of("{}:{}", &[&self.ip, &self.port]).as_str())
    }
}
impl Debug for SocketAddrV4 {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result { Display::fmt(self, f) }
}
impl Display for SocketAddrV6 {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        f.pad(match self.scope_id {
            0 => ShortText::<58>::of("[{}]:{}", &[&self.ip, &self.port]),
            scope => ShortText::<58>::of("[{}%{}]:{}", &[&self.ip, &scope, &self.port]),
        }.as_str())
    }
}
impl Debug for SocketAddrV6 {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result { Display::fmt(self, f) }
}
