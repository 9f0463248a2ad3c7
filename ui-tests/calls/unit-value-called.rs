// Unit structs and variants take no parentheses, and struct variants need braces.
struct Marker;

enum Light {
    Off,
    On { level: u8 },
}

fn main() {
    Marker();
    //~^ ERROR expected function, found struct `Marker`
    Light::Off();
    //~^ ERROR expected function, found enum variant `Light::Off`
    Light::Off(1);
    //~^ ERROR expected function, found `Light`
    Light::On(1);
    //~^ ERROR expected value, found struct variant `Light::On`
}
