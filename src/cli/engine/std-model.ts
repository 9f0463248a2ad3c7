// Stands in for the model's module inside the engine. A check needs few of its pages, so each is read from disk alone.

import { openSync, readSync } from 'node:fs';
import type { ReadPage } from '../../checker/std/embedded.js';

/** From the build: a line `name=start,length` for each page, which says where it is in the module, as JSON. */
declare const STD_PAGE_PLACES: string;

const places = STD_PAGE_PLACES;
const file = openSync(new URL('./std-model.js', import.meta.url), 'r');
const known = new Map<string, string>();

const readPage: ReadPage = (name) => {
  let page = known.get(name);
  if (page === undefined) {
    const line = places.indexOf(`\n${name}=`);
    if (line < 0) return '';
    page = readAt(places.slice(line + name.length + 2, places.indexOf('\n', line + 1)));
    known.set(name, page);
  }
  return page;
};

function readAt(place: string): string {
  const [start, length] = place.split(',').map(Number);
  const bytes = Buffer.allocUnsafe(length);
  readSync(file, bytes, 0, length, start);
  return JSON.parse(bytes.toString('latin1'));
}

export default readPage;
