// A label hides one of the same name around it.
//@ check-pass
fn main() {
    'row: loop {
        'row: loop {
        //~^ WARN label name `'row` shadows a label name that is already in scope
            break 'row;
        }
        break 'row;
    }
}
