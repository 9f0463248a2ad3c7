import { expect, test } from 'vitest';
import { parseFlags } from './flags.js';

const parse = (line) => parseFlags(line.split(' '));

test('takes values joined or apart, and keeps lints in order', () => {
  expect(parse('-Aunused a.rs -D dead-code --edition=2021 --cfg feature="x" -Z ui-testing')).toMatchObject({
    inputs: ['a.rs'],
    options: {
      edition: 2021,
      uiTesting: true,
      cfg: [{ name: 'feature', value: 'x' }],
      lints: [
        { level: 'allow', name: 'unused' },
        { level: 'deny', name: 'dead_code' },
      ],
    },
  });
});

test('optimising turns off debug assertions and overflow checks, unless they are asked for', () => {
  expect(parse('-O').options).toMatchObject({ debugAssertions: false, overflowChecks: false });
  expect(parse('-C overflow-checks -O').options).toMatchObject({ debugAssertions: false, overflowChecks: true });
});

test.each(['--nope', '--edition 2020', '--edition', '--test=1', '--cfg a=1', '-Zui-testing=maybe', '-Zfoo --nope'])(
  '`%s` is wrong usage',
  (line) => expect(parse(line).kind).toBe('usage-error'),
);

test.each(['--target wasm32-wasip1', '-C target-feature=+avx', '-Znext-solver', '-Cpanic=abort'])(
  '`%s` is unsupported',
  (line) => expect(parse(line).kind).toBe('unsupported'),
);
