// Makes docs/viewer.png. Run it after a build.
import { execFileSync } from 'node:child_process';
import process from 'node:process';
import { launchChromium } from './chromium.js';

const html = execFileSync(process.execPath, ['dist/node/cli.js', 'view', 'examples/nut.stl'], { maxBuffer: 1e8 });
const browser = await launchChromium();
try {
  const page = await browser.newPage({ viewport: { width: 1100, height: 700 } });
  await page.setContent(html.toString());
  await page.waitForSelector('body[aria-busy=false]');
  await page.screenshot({ path: 'docs/viewer.png' });
} finally {
  await browser.close();
}
