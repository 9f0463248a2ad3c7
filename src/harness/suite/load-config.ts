import { existsSync } from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { type Config, DRIVER_NAMES, PARSER_NAMES } from '../config.js';
import { reasonOf, shownPath } from '../files.js';
import { closest } from '../format/mistakes.js';
import { MAX_TIMEOUT_SECONDS } from '../limits.js';
import { UsageError } from '../usage-error.js';

const CONFIG_NAMES = ['spanwise.config.js', 'spanwise.config.mjs'];

type Field = readonly [expected: string, accepts: (value: unknown) => boolean];

const isText = (value: unknown): boolean => typeof value === 'string' && value !== '';
const isTexts = (value: unknown): boolean => Array.isArray(value) && value.every((item) => typeof item === 'string');
const isFunction = (value: unknown): boolean => typeof value === 'function';
const isRecord = (value: unknown): value is object =>
  typeof value === 'object' && value !== null && !Array.isArray(value);
const isOneOf = (choices: readonly unknown[], value: unknown): boolean => choices.includes(value);
const isNormalizer = (value: unknown): boolean =>
  isFunction(value) ||
  (Array.isArray(value) && (value[0] instanceof RegExp || isText(value[0])) && typeof value[1] === 'string');

const CONFIG_FIELDS: Readonly<Record<keyof Config, Field>> = {
  root: ['a path', isText],
  files: ['a glob or an array of globs', (value) => isText(value) || isTexts(value)],
  driver: [`${DRIVER_NAMES.join(', ')} or an object`, (value) => isOneOf(DRIVER_NAMES, value) || isRecord(value)],
  comment: ['a string, such as `#`', isText],
  requireAnnotations: ['true or false', (value) => typeof value === 'boolean'],
  normalize: [
    'an array of functions or `[pattern, replacement]` pairs',
    (value) => Array.isArray(value) && value.every(isNormalizer),
  ],
  flags: ['an array of strings', isTexts],
  edition: ['2015, 2018, 2021 or 2024', (value) => isOneOf([2015, 2018, 2021, 2024], value)],
  compiler: ['a path', isText],
  cargo: ['the path of a Cargo.toml', isText],
  timeout: [
    `a number of seconds above 0, up to ${MAX_TIMEOUT_SECONDS}`,
    (value) => typeof value === 'number' && value > 0 && value <= MAX_TIMEOUT_SECONDS,
  ],
  jobs: ['a whole number above 0', (value) => Number.isInteger(value) && Number(value) > 0],
  watch: ['an array of paths', isTexts],
};

const DRIVER_FIELDS: Readonly<Record<string, Field>> = {
  command: [
    'an array of the program and its arguments, or a function that gives one: no shell is used',
    (value) => isFunction(value) || (isTexts(value) && isText((value as string[])[0])),
  ],
  compile: ['a function', isFunction],
  env: ['an object of strings', (value) => isRecord(value) && isTexts(Object.values(value))],
  parse: [`${PARSER_NAMES.join(', ')} or a function`, (value) => isFunction(value) || isOneOf(PARSER_NAMES, value)],
};

export function findConfig(folder: string): string | null {
  return CONFIG_NAMES.map((name) => path.join(folder, name)).find((file) => existsSync(file)) ?? null;
}

export async function loadConfig(file: string, version: number): Promise<Config> {
  if (!existsSync(file)) throw new UsageError(`there is no config at ${shownPath(file)}`);
  // Node keeps a module for ever, by its URL.
  const url = pathToFileURL(file).href + (version > 0 ? `?${version}` : '');
  const { default: config }: { default: unknown } = await import(url).catch((thrown) => {
    throw new UsageError(`cannot load ${shownPath(file)}: ${reasonOf(thrown)}`);
  });
  if (!isRecord(config)) throw new UsageError(`${shownPath(file)} must have an object as its default export`);
  checkConfig(config, `${shownPath(file)}: `);
  return config;
}

/** Configs are JavaScript, so their types prove nothing. */
export function checkConfig(config: Config, context: string): void {
  checkFields(config, CONFIG_FIELDS, context, '');
  if (typeof config.driver !== 'object') return;
  checkFields(config.driver, DRIVER_FIELDS, context, 'driver.');
  if ('command' in config.driver === 'compile' in config.driver) {
    throw new UsageError(`${context}\`driver\` needs either \`command\` or \`compile\``);
  }
}

function checkFields(object: object, fields: Readonly<Record<string, Field>>, context: string, prefix: string): void {
  for (const [key, value] of Object.entries(object)) {
    if (!Object.hasOwn(fields, key)) {
      const meant = closest(key, Object.keys(fields));
      throw new UsageError(
        `${context}unknown option \`${prefix}${key}\`${meant ? `; did you mean \`${meant}\`?` : ''}`,
      );
    }
    const [expected, accepts] = fields[key];
    if (value !== undefined && !accepts(value))
      throw new UsageError(`${context}\`${prefix}${key}\` must be ${expected}`);
  }
}
