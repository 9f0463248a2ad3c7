// Programs that parse, over so few names that their parts refer to each other, in cycles too.

/** A capitalised word of the grammar stands for one of its forms. The first line of each has no recursion. */
// biome-ignore format: a table
const GRAMMAR = {
  TYPE: [
    "u8 ¦ i32 ¦ usize ¦ bool ¦ char ¦ f64 ¦ str ¦ () ¦ ! ¦ _ ¦ String ¦ S ¦ E ¦ A ¦ T ¦ Self ¦ Self::X ¦ T::X ¦ &'static str",
    "&TYPE ¦ &'a mut TYPE ¦ *const TYPE ¦ [TYPE] ¦ [TYPE; LENGTH] ¦ (TYPE, TYPE) ¦ Box<TYPE> ¦ Vec<TYPE> ¦ Option<TYPE> ¦ S<TYPE>",
    "fn(TYPE) -> TYPE ¦ (dyn BOUND) ¦ (impl BOUND) ¦ <TYPE as Tr>::X ¦ A<TYPE> ¦ for<'b> fn(&'b TYPE) ¦ m!(TYPE)",
  ],
  LENGTH: ['0 ¦ 2 ¦ C ¦ N ¦ _ ¦ usize::MAX', '{ EXPR } ¦ std::mem::size_of::<TYPE>()'],
  BOUND: ['Tr ¦ Copy ¦ Sized ¦ Send ¦ Iterator ¦ std::fmt::Debug', 'Tr<TYPE> ¦ Tr<X = TYPE> ¦ Tr<X: BOUND> ¦ Fn(TYPE) -> TYPE ¦ Into<TYPE> ¦ Iterator<Item = TYPE>'],
  GENERICS: [" ¦  ¦  ¦ <T> ¦ <'a> ¦ <'a, T: ?Sized + 'a> ¦ <const N: usize>", '<T: BOUND> ¦ <T = TYPE> ¦ <const N: TYPE>'],
  WHERE: [' ¦  ¦  ¦ ', 'where TYPE: BOUND'],
  PATTERN: [
    "_ ¦ x ¦ mut y ¦ ref x ¦ 0 ¦ 1..=5 ¦ ..0 ¦ 'c' ¦ \"s\" ¦ true ¦ None ¦ C ¦ E::U ¦ S { .. } ¦ []",
    '(PATTERN, PATTERN) ¦ &(PATTERN) ¦ Some(PATTERN) ¦ E::V(PATTERN) ¦ S { a: PATTERN } ¦ [PATTERN, y @ ..] ¦ (PATTERN | PATTERN) ¦ x @ (PATTERN)',
  ],
  OPERATOR: ['+ ¦ - ¦ * ¦ / ¦ % ¦ << ¦ & ¦ && ¦ == ¦ < ¦ = ¦ += ¦ ..'],
  METHOD: ['clone ¦ iter ¦ into ¦ len ¦ unwrap ¦ next ¦ collect ¦ g ¦ to_string ¦ as_ref'],
  EXPR: [
    '0 ¦ 1 ¦ 255u8 ¦ 1.5 ¦ true ¦ "s" ¦ b"s" ¦ () ¦ x ¦ x ¦ y ¦ self ¦ C ¦ N ¦ G ¦ f ¦ None ¦ E::U ¦ [] ¦ Default::default() ¦ (loop {}) ¦ (break) ¦ todo!()',
    '(EXPR OPERATOR EXPR) ¦ (EXPR OPERATOR EXPR) ¦ (-EXPR) ¦ (!EXPR) ¦ (*EXPR) ¦ (&EXPR) ¦ (&mut EXPR) ¦ (EXPR as TYPE) ¦ (EXPR).a ¦ (EXPR).0 ¦ EXPR[EXPR] ¦ EXPR?',
    'f(EXPR) ¦ f::<TYPE>(EXPR) ¦ (EXPR)(EXPR) ¦ (EXPR).METHOD() ¦ (EXPR).map(EXPR) ¦ <TYPE>::METHOD(EXPR) ¦ <TYPE>::K ¦ Some(EXPR) ¦ E::V(EXPR) ¦ (S { a: EXPR })',
    '(EXPR, EXPR) ¦ [EXPR, EXPR] ¦ [EXPR; LENGTH] ¦ (|PATTERN| EXPR) ¦ (BLOCK) ¦ (const BLOCK) ¦ (async BLOCK) ¦ (EXPR).await ¦ (unsafe BLOCK) ¦ (return EXPR)',
    '(if EXPR BLOCK else BLOCK) ¦ (match EXPR { PATTERN => EXPR, PATTERN => EXPR }) ¦ vec![EXPR] ¦ format!("{:?}", EXPR) ¦ m!(EXPR) ¦ Box::new(EXPR)',
  ],
  STATEMENT: ['let x;', 'let PATTERN = EXPR; ¦ let x: TYPE = EXPR; ¦ let mut y = EXPR; ¦ EXPR; ¦ for PATTERN in EXPR BLOCK ¦ while let PATTERN = EXPR BLOCK ¦ let PATTERN = EXPR else BLOCK;'],
  BLOCK: ['{} ¦ { loop {} }', '{ EXPR } ¦ { STATEMENT EXPR } ¦ { STATEMENT STATEMENT }'],
  DERIVE: [' ¦  ¦  ¦ #[derive(Clone, Copy)] ¦ #[derive(Debug, PartialEq, Default)] ¦ #[repr(u8)] ¦ #[repr(transparent)] ¦ #[repr(packed)]'],
  MEMBER: ['', 'type X = TYPE; ¦ const K: TYPE = EXPR; ¦ fn g GENERICS(&self) -> TYPE BLOCK ¦ async fn g(self: TYPE) BLOCK'],
  IMPL: ['', 'impl GENERICS Tr for TYPE WHERE { MEMBER MEMBER } ¦ impl GENERICS BOUND for TYPE { MEMBER } ¦ impl GENERICS TYPE { MEMBER }'],
};

/** Each program has each item, in a plain form or an elaborate one. */
// biome-ignore format: a table
const ITEMS = [
  ['macro_rules! m { ($($t:tt)*) => { $($t)* } }'],
  ['struct S { a: u8 }', 'DERIVE struct S GENERICS WHERE { a: TYPE }', 'union S GENERICS { a: TYPE }'],
  ['enum E { U, V(u8) }', 'DERIVE enum E GENERICS { U, V(TYPE) }', 'DERIVE enum E { U = EXPR, V }'],
  ['type A = u8;', 'type A GENERICS = TYPE;'],
  ['trait Tr { type X; }', 'trait Tr GENERICS: BOUND WHERE { type X: BOUND; const K: TYPE; fn g(&self) -> TYPE; }'],
  ['const C: usize = 1;', 'const C: TYPE = EXPR;', 'const C: usize = EXPR;'],
  ['static G: u8 = 1;', 'static G: TYPE = EXPR;'],
  ['', 'IMPL', 'IMPL IMPL'],
  ['const fn f(x: u8) -> u8 { x }', 'fn f GENERICS(x: TYPE) -> TYPE WHERE BLOCK', 'const fn f(x: TYPE) -> TYPE BLOCK'],
  ['fn main() {}', 'fn main() { let x = EXPR; STATEMENT STATEMENT }'],
];

const formsOf = (lines) => lines.flatMap((line) => line.split(' ¦ '));

export function expand(random, template, depth) {
  return template.replace(/\b[A-Z]{4,}\b/g, (word) => {
    const lines = GRAMMAR[word];
    const isLeaf = depth <= 0 || lines.length === 1 || random.chance(0.3);
    return expand(random, random.pick(formsOf(isLeaf ? lines.slice(0, 1) : lines.slice(1))), depth - 1);
  });
}

export function generate(random) {
  const items = ITEMS.map((forms) => (random.chance(0.4) ? random.pick(forms) : forms[0]));
  return `//@ edition: 2021\n${expand(random, items.join('\n'), 3)}\n`;
}
