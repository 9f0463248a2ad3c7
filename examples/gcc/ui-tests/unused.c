// An unused variable is a warning, unless a flag turns it off.
//@ check-pass
//@ revisions: loud quiet
//@[quiet] compile-flags: -Wno-unused-variable

int main(void) {
    int spare; //[loud]~ WARN unused variable 'spare'
    return 0;
}
