// A character that reverses the text after it.
//@ edition: 2021

fn main() {
    // abc‮def
    //~^ ERROR unicode codepoint changing visible direction of text present in comment
    let _ = "abc‮def";
    //~^ ERROR unicode codepoint changing visible direction of text present in literal
}
