export const EXIT_STATUS = {
  fine: 0,
  /** Errors in the program, or failed tests. */
  failed: 1,
  /** Wrong usage or unreadable input. */
  usage: 2,
  unsupported: 3,
  internalError: 101,
} as const;
