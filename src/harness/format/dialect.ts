/** Which rules a suite's directives, annotations and snapshots follow. */
export interface Dialect {
  /** `plain` is the part of compiletest's format that makes sense for any compiler. */
  readonly name: 'compiletest' | 'ui_test' | 'plain';
  /** What starts a line comment. `@` after it makes a directive, and `~` an annotation. */
  readonly comment: string;
}

export const COMPILETEST: Dialect = { name: 'compiletest', comment: '//' };
export const UI_TEST: Dialect = { name: 'ui_test', comment: '//' };
