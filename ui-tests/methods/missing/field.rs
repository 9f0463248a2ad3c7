// A field is called as a method.
struct Button {
    label: u8,
    action: fn(),
}

fn press(button: Button) {
    button.label();
    //~^ ERROR no method named `label` found for struct `Button` in the current scope
    button.action();
    //~^ ERROR no method named `action` found for struct `Button` in the current scope
}

fn main() {}
