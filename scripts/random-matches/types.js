// Random Rust types, with patterns and values for them. Each type knows its own `name`.

const scalar = (name, literals, hasRanges = true) => ({
  name,
  isEmpty: false,
  value: (random) => random.pick(literals),
  pattern(random) {
    const [low, high] = [random.below(literals.length), random.below(literals.length)]
      .sort((a, b) => a - b)
      .map((at) => literals[at]);
    const ranges = [`${low}..=${high}`, `(${low}..)`, `..=${high}`, ...(low === high ? [] : [`${low}..${high}`])];
    return random.pick(hasRanges ? [low, ...ranges] : [low, high]);
  },
});

const SCALARS = [
  scalar('bool', ['false', 'true'], false),
  scalar('u8', ['0', '1', '2', '7', '8', '9', '254', '255']),
  scalar('i8', ['-128', '-1', '0', '1', '127']),
  scalar('usize', ['0', '1', '5', 'usize::MAX']),
  scalar('char', ["'a'", "'b'", "'z'"]),
  scalar("&'static str", ['""', '"a"', '"b"'], false),
  { name: 'Void', isEmpty: true, pattern: () => '_' },
];

/** A type whose values are built by one of `variants`, each with `fields` and a way to `write` their texts. */
function built(name, variants) {
  const inhabited = variants.filter(({ fields }) => !fields.some(({ isEmpty }) => isEmpty));
  const fill = ({ fields, write }, text) => write(fields.map(text));
  return {
    name,
    isEmpty: inhabited.length === 0,
    value: (random) => fill(random.pick(inhabited), (field) => field.value(random)),
    pattern: (random, part) => fill(random.pick(variants), part),
  };
}

function sequence(element, length) {
  const elements = (count, text) => Array.from({ length: count }, text);
  return {
    name: length === null ? `&'static [${element.name}]` : `[${element.name}; ${length}]`,
    isEmpty: element.isEmpty && length > 0,
    value(random) {
      const array = `[${elements(length ?? (element.isEmpty ? 0 : random.below(5)), () => element.value(random))}]`;
      return length === null ? `const { let slice: &[${element.name}] = &${array}; slice }` : array;
    },
    pattern(random, part) {
      const hasRest = random.below(2) === 0;
      const parts = elements(hasRest ? random.below((length ?? 3) + 1) : (length ?? random.below(4)), () =>
        part(element),
      );
      if (hasRest) parts.splice(random.below(parts.length + 1), 0, '..');
      return `[${parts.join(', ')}]`;
    },
  };
}

const applying = (name) => (texts) => (texts.length > 0 ? `${name}(${texts.join(', ')})` : name);

function newEnum(random, declarations, field) {
  const fieldLists = random.times(1 + random.below(3), () => random.times(random.below(3), field));
  const name = `E${declarations.length}`;
  const variants = fieldLists.map((fields, index) => applying(`V${index}`)(fields.map((type) => type.name)));
  declarations.push(`#[derive(Clone, Copy, Debug)]\nenum ${name} { ${variants.join(', ')} }`);
  return built(
    name,
    fieldLists.map((fields, index) => ({ fields, write: applying(`${name}::V${index}`) })),
  );
}

/** Adds the enums that it makes up to `declarations`. */
export function anyType(random, depth, declarations) {
  if (depth === 0) return random.pick(SCALARS);
  const field = () => anyType(random, random.below(depth), declarations);
  const around = (inner, make) => make(inner);
  return random.pick([
    () => newEnum(random, declarations, field),
    () =>
      around(random.times(2 + random.below(2), field), (fields) =>
        built(`(${fields.map(({ name }) => name).join(', ')})`, [{ fields, write: applying('') }]),
      ),
    () =>
      around(field(), (inner) =>
        built(`Option<${inner.name}>`, [
          { fields: [], write: applying('None') },
          { fields: [inner], write: applying('Some') },
        ]),
      ),
    () =>
      around(field(), (inner) =>
        built(`&'static ${inner.name}`, [{ fields: [inner], write: ([text]) => `&(${text})` }]),
      ),
    () => sequence(field(), random.pick([null, null, 0, 2, 3])),
  ])();
}

/** `bind` may give a variable to put in the place of a wildcard. */
export function anyPattern(random, type, bind = () => '_') {
  const choice = random.below(10);
  if (choice < 2) return bind();
  if (choice === 2) return `(${anyPattern(random, type)} | ${anyPattern(random, type)})`;
  return type.pattern(random, (field) => anyPattern(random, field, bind));
}
