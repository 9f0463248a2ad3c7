// A body that fills a field whose type is in error gets no lints.
struct Label { text: &str }
//~^ ERROR missing lifetime specifier

fn main() {
    let unused = Label { text: "" };
}
