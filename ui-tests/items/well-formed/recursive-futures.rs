// A future may await itself only through a pointer.
//@ edition: 2021

async fn ping() { pong().await }
//~^ ERROR recursion in an async fn requires boxing
async fn pong() { ping().await }

async fn boxed() { Box::pin(boxed()).await }

fn main() {}
