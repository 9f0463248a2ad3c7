import { gzipSync } from 'node:zlib';
import { buildSync } from 'esbuild';
import { expect, test } from 'vitest';
import { withPage } from '../support/chromium.js';

const bundle = buildSync({
  entryPoints: ['src/index.ts'],
  bundle: true,
  minify: true,
  globalName: 'spanwise',
  platform: 'browser',
  metafile: true,
  write: false,
});
const [{ text: script }] = bundle.outputFiles;

test('the root entry is under 25 kB gzipped, with none of the checker in it', () => {
  expect(gzipSync(script).length).toBeLessThan(25_000);
  expect(Object.keys(bundle.metafile.inputs).filter((path) => /checker|harness/.test(path))).toEqual([]);
});

test('in Chromium, HTML and SVG show the same text as a terminal, and markup in it stays text', (context) =>
  withPage(context, async (page) => {
    await page.addScriptTag({ content: script });
    const seen = await page.evaluate(() => {
      const { error, render, renderHtml, renderSvg, SourceFile } = globalThis.spanwise;
      const markup = '</pre></text><script>alert(1)</script><img src=x>&amp;"';
      const span = new SourceFile(markup, markup).span(0, 6);
      const report = error(markup, markup)
        .primary(span, markup)
        .note(markup)
        .suggest(span, markup, markup, { style: 'verbose' });
      document.body.innerHTML = renderHtml(report);
      const svg = new DOMParser().parseFromString(renderSvg(report), 'image/svg+xml');
      return {
        plain: render(report),
        html: document.body.textContent,
        svg: [...svg.querySelectorAll('text')].map((line) => line.textContent).join('\n'),
        injected: [document.body, svg].flatMap((root) => [...root.querySelectorAll('script, img, parsererror')]).length,
      };
    });
    expect(seen.plain).toContain('1 | </pre></text><script>');
    expect(seen).toEqual({ plain: seen.plain, html: seen.plain, svg: seen.plain, injected: 0 });
  }));
