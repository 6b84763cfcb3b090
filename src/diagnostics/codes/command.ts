/** Problems with arguments and files. */
export const COMMAND_CODES = {
  usage: 'error',
  'no-match': 'error',
  'cannot-read': 'error',
  'cannot-write': 'error',
  'make-only-depfile': 'warning',
  'output-clash': 'error',
  'stale-output': 'error',
  werror: 'error',
  'unexpected-failure': 'error',
} as const;
