import { spawnSync } from 'node:child_process';
import { chmodSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { expect, test } from 'vitest';
import { CLI, folderWith, needs, spanwise } from '../support/cli.js';

const env = { SHELL: '/bin/bash', ZSH_NAME: '' };
const offered = (...words) =>
  spanwise(['--get-yargs-completions', 'spanwise', ...words], { env }).stdout.match(/.+/g) ?? [];
const commands = spanwise(['--help']).stdout.match(/(?<=^ {2})[a-z]+(?= {2,}[A-Z])/gm);

test('each command is listed and completed', () => {
  expect(commands).toEqual(['ui', 'init', 'report', 'check', 'run', 'render', 'completion']);
  expect(offered('')).toEqual(commands);
});

test('`help COMMAND` is `COMMAND --help`', () => {
  expect(spanwise(['help', 'render']).stdout).toMatch(/^Usage: spanwise render/);
});

test.each(commands)('the help of `%s` has examples, and each of its flags is completed', (command) => {
  const { status, stdout } = spanwise([command, '--help']);
  expect(status).toBe(0);
  expect(stdout).toMatch(new RegExp(`^Examples:\n.*spanwise ${command}\\b`, 'm'));
  const documented = stdout.match(/(?<=^ +(?:-\w, )?)--[\w-]+/gm) ?? [];
  expect(offered(command, '--')).toEqual(expect.arrayContaining(['--help', ...documented]));
});

test("a flag's values are completed, and the shell is left to complete paths", () => {
  expect(offered('ui', '--driver', '')).toEqual(['builtin', 'rustc', 'clippy']);
  expect(offered('check', '--edition', '202')).toEqual(['2021', '2024']);
  expect(offered('check', 'src/ma')).toEqual([]);
});

test('the script completes in bash', (context) => {
  needs(context, 'bash');
  const folder = folderWith({ spanwise: `#!/bin/sh\nexec "$NODE" "$CLI" "$@"\n` });
  chmodSync(join(folder, 'spanwise'), 0o755);
  const script = `eval "$(spanwise completion)"
    COMP_WORDS=(spanwise ui --bl) COMP_CWORD=2; _spanwise_yargs_completions; echo "\${COMPREPLY[@]}"`;
  const variables = { ...env, PATH: folder + delimiter + process.env.PATH, NODE: process.execPath, CLI };
  expect(spawnSync('bash', ['-c', script], { env: variables, encoding: 'utf8' }).stdout).toBe('--bless\n');
});
