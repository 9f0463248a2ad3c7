// A name must be declared before it is used.

int area(int width) {
    return width * height; //~ ERROR 'height' undeclared
}
