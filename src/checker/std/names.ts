import type { LibraryName, LibraryNames } from '../resolve/library/source.js';

/** What the real `core`, `alloc` and `std` make public. `scripts/std/index-names.js` writes the text that it searches. */
export class NamesIndex implements LibraryNames {
  readonly #text: string;
  readonly #children = new Map<string, readonly LibraryName[] | null>();
  readonly #rows = new Map<string, string | null>();
  readonly #paths = new Map<string, readonly LibraryName[]>();

  constructor(text: string) {
    this.#text = text;
  }

  childrenOf(path: string): readonly LibraryName[] | null {
    let children = this.#children.get(path);
    if (children === undefined) {
      children =
        this.#row(`in ${path}`)
          ?.match(/\S+/g)
          ?.map((word) => readName(path, word)) ?? null;
      this.#children.set(path, children);
    }
    return children;
  }

  pathsTo(name: string): readonly LibraryName[] {
    return remembered(this.#paths, name, () => this.#searchPaths(name));
  }

  #searchPaths(name: string): readonly LibraryName[] {
    const text = this.#text;
    const found: LibraryName[] = [];
    for (let at = text.indexOf(`:${name}`); at >= 0; at = text.indexOf(`:${name}`, at + 1)) {
      const word = text.slice(text.lastIndexOf(' ', at) + 1, text.indexOf(' ', at));
      if (word.includes('::')) continue;
      const pathStart = text.lastIndexOf('\nin ', at) + '\nin '.length;
      const entry = readName(text.slice(pathStart, text.indexOf(' ', pathStart)), word);
      if (entry.name === name) found.push(entry);
    }
    return found;
  }

  /** Every public path of a trait. */
  traitPaths(): readonly string[] {
    const modules = [...this.#text.matchAll(/^in (\S+) .*trait:/gm)].flatMap(([, path]) => this.childrenOf(path) ?? []);
    return modules.filter(({ kind }) => kind === 'trait').map(({ path }) => path);
  }

  /** The inherent items of the types with this name, and the items of such traits. */
  membersOf(name: string): readonly string[] {
    return this.#row(`members ${name}`)?.match(/\S+/g) ?? [];
  }

  /** The traits that the types with this name have impls of. */
  traitsOf(name: string): readonly string[] {
    return this.#row(`traits ${name}`)?.match(/\S+/g) ?? [];
  }

  countTraitsWith(member: string): number {
    const rows = this.#text.matchAll(new RegExp(`^members (\\w+)(?= ).* ${member} `, 'gm'));
    return [...rows].filter(([, owner]) => this.pathsTo(owner).some(({ kind }) => kind === 'trait')).length;
  }

  countNamed(name: string, namespace: 'type' | 'value'): number {
    const repeated = ` ${this.#row(`repeated ${namespace}s`)}`;
    const at = repeated.indexOf(` ${name}=`);
    if (at >= 0) return Number.parseInt(repeated.slice(at + name.length + 2), 10);
    const kinds = namespace === 'type' ? TYPE_KINDS : VALUE_KINDS;
    return Number(this.pathsTo(name).some(({ kind }) => kinds.includes(kind)));
  }

  #row(label: string): string | null {
    return remembered(this.#rows, label, () => {
      const at = this.#text.indexOf(`\n${label} `);
      return at < 0 ? null : this.#text.slice(at + label.length + 2, this.#text.indexOf('\n', at + 1));
    });
  }
}

/** Programs ask about names of their own too, and those must not pile up for ever. */
const MAX_REMEMBERED = 10_000;

function remembered<Answer>(answers: Map<string, Answer>, key: string, search: () => Answer): Answer {
  const known = answers.get(key);
  if (known !== undefined) return known;
  if (answers.size >= MAX_REMEMBERED) answers.clear();
  const answer = search();
  answers.set(key, answer);
  return answer;
}

const TYPE_KINDS: readonly LibraryName['kind'][] = ['struct', 'enum', 'union', 'trait', 'variant', 'mod'];
const VALUE_KINDS: readonly LibraryName['kind'][] = ['fn', 'const', 'static'];

/** Reads `struct:Global?`. */
function readName(parent: string, word: string): LibraryName {
  const colon = word.indexOf(':');
  const unstable = word.endsWith('?');
  const name = word.slice(colon + 1, unstable ? -1 : undefined);
  return { path: `${parent}::${name}`, name, kind: word.slice(0, colon) as LibraryName['kind'], unstable };
}
