import { existsSync } from 'node:fs';

const USUAL_PLACES = [
  '/usr/bin/chromium',
  '/usr/bin/chromium-browser',
  '/usr/bin/google-chrome',
  '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
];

const executablePath = [process.env.CHROMIUM, ...USUAL_PLACES].find((path) => path && existsSync(path));

/** Gives `use` a blank page in the system's Chromium, or skips the test if there is none. */
export async function withPage(context, use) {
  context.skip(!executablePath, 'needs Chromium: install it, or set CHROMIUM to its path');
  const { chromium } = await import('playwright-core');
  const browser = await chromium.launch({ executablePath });
  try {
    return await use(await browser.newPage());
  } finally {
    await browser.close();
  }
}
