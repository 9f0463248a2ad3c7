// A reference to a packed field must still be aligned.
//@ edition: 2021

#[repr(packed)]
struct Header { tag: u8, length: u32 }

fn main() {
    let header = Header { tag: 1, length: 2 };
    let _ = (&header.tag, &raw const header.length, &header.length);
    //~^ ERROR reference to field of packed struct is unaligned
    let Header { length: ref _length, .. } = header;
    //~^ ERROR reference to field of packed struct is unaligned
}
