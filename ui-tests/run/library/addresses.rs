// Parsing and printing addresses, with no network.
//@ run-pass
//@ check-run-results
//@ edition: 2024
use std::net::{IpAddr, Ipv4Addr, SocketAddr};

fn main() {
    for text in ["10.0.0.1", "1.2.3", "1.02.3.4", "+1.2.3.4", "::", "1::", "::ffff:1.2.3.4", "1:0:0:2:0:0:3:0", "1:2:3:4:5:6:7::", "1::2::3", ":1::2", "1:2", "A:b:0:1:2:3:4:5"] {
        println!("{:?}", text.parse::<IpAddr>());
    }
    for text in ["1.2.3.4:80", "[::1%3]:8", "1.2.3.4:65536"] {
        println!("{:>14?}", text.parse::<SocketAddr>().map_err(|error| error.to_string()));
    }
    println!("{}", SocketAddr::from((Ipv4Addr::LOCALHOST, 1)));
}
