// Some built-in macros take no argument, and some take one string.
fn main() {
    line!(1);
    //~^ ERROR line! takes no arguments
    compile_error!();
    //~^ ERROR compile_error! takes 1 argument
    option_env!(name);
    //~^ ERROR argument must be a string literal
    compile_error!(concat!("not ", "today"));
    //~^ ERROR not today
}
