export const STYLE = `
:root {
  color-scheme: light dark;
  --page: #fff; --panel: #f5f6f8; --rule: #d5d9e0; --text: #1c2128; --faint: #59616d;
  --good: #176f33; --bad: #bb2026; --unsure: #855c00; --new: #0b5cc4;
  --del-line: #ffeceb; --del-word: #ffbcb8; --ins-line: #e4f9e9; --ins-word: #9fe6b0;
}
@media (prefers-color-scheme: dark) {
  :root {
    --page: #12151a; --panel: #1b2027; --rule: #363d48; --text: #e4e8ee; --faint: #9aa4b2;
    --good: #5bcb72; --bad: #ff8079; --unsure: #e0b040; --new: #72b2ff;
    --del-line: #36191c; --del-word: #7a2a2d; --ins-line: #142b1c; --ins-word: #215c31;
  }
}
* { box-sizing: border-box; }
body { max-width: 110rem; margin: 0 auto; padding: 1.5rem; background: var(--page); color: var(--text); font: 15px/1.5 system-ui, sans-serif; }
h1 { margin: 0; font-size: 1.5rem; }
h2 { margin: 1rem 0 .4rem; font-size: .95rem; overflow-wrap: anywhere; }
header p { margin: 0; }
header p, small, output, .rerun, .gap, td.number { color: var(--faint); }
pre, code, td, .name { font: 13px/1.45 ui-monospace, Menlo, Consolas, monospace; }
form { position: sticky; top: 0; display: flex; flex-wrap: wrap; gap: .5rem; align-items: center; padding: 1rem 0; background: var(--page); }
input[type=search] { flex: 1 1 16rem; max-width: 30rem; background: var(--page); color: inherit; font: inherit; }
input[type=search], label { padding: .3rem .7rem; border: 1px solid var(--rule); border-radius: 6px; }
label, summary { cursor: pointer; }
.passed { color: var(--good); }
.blessed { color: var(--new); }
.ignored, .unsupported { color: var(--unsure); }
.failed, .crashed, .timeout { color: var(--bad); }
details { border-top: 1px solid var(--rule); }
summary { padding: .4rem .2rem; overflow-wrap: anywhere; }
summary:hover { background: var(--panel); }
summary .status { display: inline-block; width: 6.5rem; font-weight: 600; }
summary small { float: right; }
.test > div { padding: 0 0 .3rem 1.2rem; }
pre { margin: .5rem 0; padding: .6rem .8rem; overflow-x: auto; background: var(--panel); border-radius: 6px; }
.rerun { overflow-wrap: anywhere; }
.rerun code { user-select: all; }
.diff { overflow-x: auto; border: 1px solid var(--rule); border-radius: 6px; }
table { width: 100%; min-width: 44rem; border-collapse: collapse; table-layout: fixed; }
col.number { width: 3rem; }
th { padding: .2rem .6rem; background: var(--panel); font-size: .85rem; text-align: left; }
td { padding: 0 .5rem; vertical-align: top; white-space: pre-wrap; overflow-wrap: anywhere; }
td.number { text-align: right; user-select: none; }
td:nth-child(3), th + th { border-left: 1px solid var(--rule); }
.gap { background: var(--panel); text-align: center; }
.changed .del { background: var(--del-line); }
.changed .ins { background: var(--ins-line); }
del { background: var(--del-word); text-decoration: none; }
ins { background: var(--ins-word); text-decoration: none; }
`;

export const SCRIPT = `
const form = document.querySelector('form');
const search = form.querySelector('[type=search]');
const tests = Array.from(document.querySelectorAll('.test'), (row) => ({ row, text: row.textContent.toLowerCase() }));

function applyFilters() {
  const statuses = Array.from(form.querySelectorAll(':checked'), (box) => box.value);
  const query = search.value.trim().toLowerCase();
  for (const { row, text } of tests) row.hidden = !statuses.includes(row.dataset.status) || !text.includes(query);
  const shown = tests.filter(({ row }) => !row.hidden).length;
  form.querySelector('output').value = shown + ' of ' + tests.length + ' shown';
  document.querySelector('#none').hidden = shown > 0;
}

form.addEventListener('input', applyFilters);
form.addEventListener('submit', (event) => event.preventDefault());
applyFilters();
`;
