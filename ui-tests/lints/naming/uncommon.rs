// Some letters are not meant for names.
//@ check-pass
#![allow(mixed_script_confusables)]

fn main() {
    let ﬁle = 1;
    //~^ WARN identifier contains a non normalized (NFKC) character: 'ﬁ'
}
