// Makes docs/pictures/viewer.png and docs/pictures/viewer-views.png. Run it after a build.
import { execFileSync } from 'node:child_process';
import process from 'node:process';
import { launchChromium } from './chromium.js';

const browser = await launchChromium();

async function show(file, viewport, prepare) {
  const html = execFileSync(process.execPath, ['dist/node/cli.js', 'view', file], { maxBuffer: 1e8 });
  const page = await browser.newPage({ viewport });
  await page.setContent(html.toString());
  await page.waitForSelector('body[aria-busy=false]');
  await prepare?.(page);
  await page.waitForSelector('body[aria-busy=false]');
  return page;
}

try {
  const nut = await show('examples/nut.stl', { width: 1100, height: 700 });
  await nut.screenshot({ path: 'docs/pictures/viewer.png' });

  const images = [];
  for (const [file, prepare] of [
    ['examples/lamp.glb', (page) => page.click('nav [value=collider]')],
    ['examples/nut.stl', (page) => page.selectOption('#samples', { label: 'Towns: Voronoi' })],
    ['examples/plate.poly'],
  ]) {
    const page = await show(file, { width: 375, height: 700 }, prepare);
    images.push(`<img src="data:image/png;base64,${(await page.screenshot()).toString('base64')}">`);
  }
  const sheet = await browser.newPage({ viewport: { width: 3 * 375 + 2 * 16, height: 700 } });
  await sheet.setContent(`<body style="margin: 0; display: flex; gap: 16px">${images.join('')}</body>`);
  await sheet.screenshot({ path: 'docs/pictures/viewer-views.png' });
} finally {
  await browser.close();
}
