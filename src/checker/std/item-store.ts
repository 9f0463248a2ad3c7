import { SourceFile } from '../../source/source-file.js';
import { type Expansion, makeSpan, type Span } from '../../source/span.js';
import type { ModulePath } from '../resolve/library/source.js';
import { DEFAULT_OPTIONS } from '../session/options.js';
import { Session } from '../session/session.js';
import type { Item } from '../syntax/ast/index.js';
import { type CallRecord, type ItemRecord, type Place, RECORDS_PAGE_SIZE, type ReadPage } from './embedded.js';
import { parseExcerpt } from './excerpt.js';

export interface StoredItem {
  readonly module: ModulePath;
  readonly item: Item;
}

/** Parses the model's items one at a time, each at most once. */
export class ItemStore {
  readonly #readPage: ReadPage;
  readonly #sessions = new Map<string, Session>();
  readonly #files = new Map<number, SourceFile>();
  readonly #items = new Map<number, StoredItem>();
  readonly #expansions = new Map<number, Expansion>();

  constructor(readPage: ReadPage) {
    this.#readPage = readPage;
  }

  sessionOf(crateName: string): Session {
    let session = this.#sessions.get(crateName);
    if (!session) {
      session = new Session({ ...DEFAULT_OPTIONS, edition: 2024, crateName }, { readFile: () => null });
      this.#sessions.set(crateName, session);
    }
    return session;
  }

  load(record: number): StoredItem {
    let stored = this.#items.get(record);
    if (!stored) {
      stored = this.#parse(this.#read<ItemRecord>(record));
      this.#items.set(record, stored);
    }
    return stored;
  }

  #parse([modulePath, place, bodies = [], written, call = null]: ItemRecord): StoredItem {
    const module = modulePath.split('::');
    const session = this.sessionOf(module[0]);
    const whole = this.#spanAt(place, call);
    const text = written ?? whole.file.text.slice(whole.start, whole.end);
    const shift = (start: number, end: number) => makeSpan(whole.file, whole.start + start, whole.start + end, null);
    const item = parseExcerpt(session, { text, bodies, spanOf: written ? () => whole : shift });
    if (!item) throw new Error(`${whole.file.name} has no item at \`${text}\``);
    return { module, item };
  }

  #read<Fields>(record: number): Fields {
    const page = this.#readPage(`records ${Math.floor(record / RECORDS_PAGE_SIZE)}`);
    const start = record % RECORDS_PAGE_SIZE;
    return JSON.parse(page.slice(start, page.indexOf('\n', start)));
  }

  #spanAt([index, start, end]: Place, call: number | null): Span {
    let file = this.#files.get(index);
    if (!file) {
      const page = this.#readPage(`file ${index}`);
      const nameEnd = page.indexOf('\n');
      file = new SourceFile(page.slice(0, nameEnd), page.slice(nameEnd + 1), { hidden: true });
      this.#files.set(index, file);
    }
    return makeSpan(file, start, end, call === null ? null : this.#expansionOf(call));
  }

  #expansionOf(call: number): Expansion {
    let expansion = this.#expansions.get(call);
    if (!expansion) {
      const [kind, name, site, place, parent] = this.#read<CallRecord>(call);
      expansion = { kind, name, callSite: this.#spanAt(site, parent), definition: place && this.#spanAt(place, null) };
      this.#expansions.set(call, expansion);
    }
    return expansion;
  }
}
