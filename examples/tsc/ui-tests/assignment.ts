// A value must fit the declared type.

export const retries: number = 'three'; //~ ERROR Type 'string' is not assignable to type 'number'
