// `offset_of!` into an enum is unstable, and needs a variant and a field.
enum Shape {
    Circle { radius: u8 },
}
fn main() {
    std::mem::offset_of!(Shape, Circle.radius);
    //~^ ERROR using enums in offset_of is experimental
    std::mem::offset_of!(Shape, Circle);
    //~^ ERROR using enums in offset_of is experimental
    //~| ERROR `Circle` is an enum variant; expected field at end of `offset_of`
    std::mem::offset_of!(Shape, Circle.width);
    //~^ ERROR using enums in offset_of is experimental
    //~| ERROR no field named `width` on enum variant `Shape::Circle`
    std::mem::offset_of!(Shape, Square.side);
    //~^ ERROR using enums in offset_of is experimental
    //~| ERROR no variant named `Square` found for enum `Shape`
    std::mem::offset_of!(((u8, u8), u8), 0. 1);
}
