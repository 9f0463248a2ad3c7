/** What `spanwise init` writes. */
interface Starter {
  readonly config: string;
  readonly testName: string;
  readonly test: string;
}

// A type comment, not an import, so that the config also works where spanwise is run through npx alone.
const configWith = (fields: string): string => `/** @type {import('spanwise/harness').Config} */
export default {
  root: 'ui-tests',
${fields}
};
`;

const RUST_TEST = `// A comment that starts with a tilde says what the compiler must report on its line.
// The whole output is in first.stderr, which \`spanwise ui --bless\` keeps up to date.

fn main() {
    let _greeting = 'hello'; //~ ERROR character literal may only contain one codepoint
}
`;

const CLIPPY_TEST = `//@no-rustfix

fn main() {
    let count = 1;
    let _same = count == count; //~ eq_op
}
`;

const CUSTOM_DRIVER = `  files: '**/*.txt',
  comment: '#',
  driver: {
    // To run a program instead, replace this function with \`command: ['my-compiler', '--check']\`.
    compile({ path, source }) {
      const errors = source.split('\\n').flatMap((line, index) => {
        const column = line.split('#')[0].indexOf('teh') + 1;
        return column > 0 ? [\`\${path}:\${index + 1}:\${column}: error: misspelled word\\n\`] : [];
      });
      return { status: errors.length > 0 ? 1 : 0, stderr: errors.join('') };
    },
  },`;

export const STARTERS = {
  builtin: { config: configWith("  driver: 'builtin',\n  edition: 2024,"), testName: 'first.rs', test: RUST_TEST },
  rustc: { config: configWith("  driver: 'rustc',\n  edition: 2024,"), testName: 'first.rs', test: RUST_TEST },
  clippy: { config: configWith("  driver: 'clippy',"), testName: 'first.rs', test: CLIPPY_TEST },
  custom: {
    config: configWith(CUSTOM_DRIVER),
    testName: 'first.txt',
    test: 'Mind teh gap. #~ ERROR misspelled word\n',
  },
} satisfies Record<string, Starter>;

export type StarterName = keyof typeof STARTERS;
