// An enum stands where one of its variants must.
enum Reply { Yes, No, Maybe(u8) }
enum Silence {}

fn main() {
    let _ = Reply;
    //~^ ERROR expected value, found enum `Reply`
    let _ = Reply(1);
    //~^ ERROR expected function, tuple struct or tuple variant, found enum `Reply`
    let _ = Silence(1);
    //~^ ERROR expected function, tuple struct or tuple variant, found enum `Silence`
    let Reply(_) = Reply::Yes;
    //~^ ERROR expected tuple struct or tuple variant, found enum `Reply`
}
