//@ check-pass
//@ compile-flags: --cfg fast --check-cfg=cfg(fast)
// A false condition removes items, fields, statements, arms and elements.
#[cfg(all(fast, not(any(windows, false))))]
struct Engine { #[cfg(windows)] handle: Missing, power: u8 }
#[cfg(not(fast))]
struct Engine;

#[cfg_attr(fast, derive(Clone), must_use)]
struct Ticket;

fn main() {
    #[cfg(target_os = "none")]
    missing();
    let engine = Engine { #[cfg(windows)] handle: missing, power: 1 };
    let _: [u8; 1] = [#[cfg(windows)] missing, engine.power];
    let _ = match Ticket.clone() { #[cfg(windows)] Missing => 0, Ticket => 1 };
}
