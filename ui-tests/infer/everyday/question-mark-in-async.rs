// `?` is suggested by what an async function's body returns.
//@ edition: 2021
async fn size(text: Option<String>) -> Option<usize> {
    Some(text.capacity())
    //~^ ERROR no method named `capacity` found for enum `Option<T>` in the current scope
}

fn main() {}
