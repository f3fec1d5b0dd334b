import { spawnSync } from 'node:child_process';
import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { convexHull } from 'hullwright';
import { readPoints } from 'hullwright/io';
import { afterAll, describe, expect, test } from 'vitest';
import { studyOf } from '../../src/viewer/study.js';
import { describeInChromium } from './chromium.js';

const BRACKET = resolve('examples/bracket.stl');
const SQUARE = '0,0\n4,0\n4,4\n0,4\n1,2\n';
const folder = mkdtempSync(join(tmpdir(), 'hullwright-'));
afterAll(() => rmSync(folder, { recursive: true }));

const view = (args, input) =>
  spawnSync(process.execPath, [resolve('dist/node/cli.js'), 'view', ...args], {
    cwd: folder,
    input,
    encoding: 'utf8',
    maxBuffer: 1e8,
  });

test('equal hulls are coloured alike, with neighbours in different shades', () => {
  const coordinates = Float64Array.from({ length: 90 }, (_, at) => Math.sin(at * at));
  const { exact, merged } = studyOf({ name: '', dimension: 3, coordinates, total: 30, notes: [] }, 0);
  const painted = ({ shades, normals }) => Array.from(shades, (shade, at) => `${normals[9 * at].toFixed(4)} ${shade}`);
  expect(painted(merged).sort()).toEqual(painted(exact).sort());
  convexHull(coordinates, { dimension: 3 }).facets.forEach(({ neighbors }, face) => {
    expect(Array.from(neighbors, (other) => exact.shades[other])).not.toContain(exact.shades[face]);
  });
});

describe('hullwright view', () => {
  test('writes a page with the licence of three.js, and without the folders of the input', () => {
    const { status, stdout } = view([BRACKET]);
    expect(status).toBe(0);
    expect(stdout).toContain(readFileSync('node_modules/three/LICENSE', 'utf8'));
    expect(stdout).not.toContain(resolve('examples'));
  });

  test('keeps every vertex of a large file, and says that it samples the rest', () => {
    const rows = Array.from({ length: 400_000 }, (_, i) => (i === 399_999 ? '50,700' : `${i % 100},${i % 97}`));
    const { stdout, stderr } = view([], rows.join('\n'));
    expect(stderr).toMatch(/holds 2000\d\d of the 400000 points/);
    const { doubles } = JSON.parse(/application\/json">(.*?)<\/script>/.exec(stdout)[1]);
    const kept = new Float64Array(Uint8Array.from(Buffer.from(doubles, 'base64')).buffer);
    expect([...convexHull(kept, { dimension: 2 }).coordinates]).toEqual([0, 0, 99, 0, 99, 96, 50, 700, 0, 96]);
  });

  test.each([
    [['-o', 'refused.html'], '[[1, 2, 3, 4]]', 'up to 3'],
    [['-o', 'refused.html'], '', 'empty'],
    [['-o', 'refused.html', '--tolerance', '-1'], SQUARE, 'distance'],
    [['-o', 'part.stl'], SQUARE, '.html'],
    [['--json'], SQUARE, '-o page.html'],
  ])('refuses %j with %j', (args, input, advice) => {
    expect(view(args, input)).toMatchObject({ status: 2, stdout: '', stderr: expect.stringContaining(advice) });
    expect(existsSync(join(folder, 'refused.html'))).toBe(false);
  });
});

describeInChromium('the viewer', (open) => {
  async function show(file, ...flags) {
    expect(view([file, '-o', 'page.html', ...flags]).status).toBe(0);
    const options = { offline: true, viewport: { width: 900, height: 640 } };
    const { page, errors } = await open(pathToFileURL(join(folder, 'page.html')).href, options);
    const settle = () => page.waitForSelector('body[aria-busy=false]');
    const figures = async (list) => {
      await settle();
      const [names, values] = await Promise.all(
        ['dt', 'dd'].map((tag) => page.locator(`#${list} ${tag}`).allTextContents()),
      );
      return Object.fromEntries(names.map((name, i) => [name, values[i]]));
    };
    const drop = async (name, text) => {
      await page.evaluate(
        ([fileName, content]) => {
          const dataTransfer = new DataTransfer();
          dataTransfer.items.add(new File([content], fileName));
          document.body.dispatchEvent(new DragEvent('drop', { dataTransfer, bubbles: true, cancelable: true }));
        },
        [name, text],
      );
      await settle();
    };
    const picture = async (mode) => (await page.locator(`#${mode}-canvas`).screenshot()).toString('base64');
    await settle();
    return { page, errors, figures, drop, picture };
  }

  test("shows the library's figures, and follows the tolerance", async () => {
    const { coordinates } = readPoints(readFileSync(BRACKET));
    const facetsAt = (options) => String(convexHull(coordinates, { dimension: 3, ...options }).facets.length);
    const { page, errors, figures } = await show(BRACKET, '--tolerance', '1e-4');
    expect((await figures('exact')).Facets).toBe(facetsAt({}));
    expect((await figures('merged')).Facets).toBe(facetsAt({ mode: 'merged', tolerance: 1e-4 }));

    await page.locator('#slider').evaluate((slider) => {
      for (const value of [-9, -5, -3, -2]) Object.assign(slider, { value }).dispatchEvent(new Event('input'));
    });
    const tolerance = Number(await page.inputValue('#tolerance'));
    expect(tolerance).toBeGreaterThan(0.1);
    expect((await figures('merged')).Facets).toBe(facetsAt({ mode: 'merged', tolerance }));

    for (const typed of ['0', 'thin']) {
      await page.fill('#tolerance', typed);
      await page.keyboard.press('Enter');
      expect((await figures('merged')).Facets).toBe(facetsAt({ mode: 'merged' }));
    }
    expect(await page.locator('#tolerance:invalid').count()).toBe(1);
    expect(errors).toEqual([]);
  });

  test('starts a part of 32-bit floats at a tolerance that finds its faces', async () => {
    const { page, figures } = await show(resolve('examples/nut.stl'));
    expect(await figures('merged')).toMatchObject({ Facets: '20', Vertices: '24' });
    expect(await page.inputValue('#tolerance')).toBe('2e-5');
  });

  test('draws, turns both panes with one drag, and resets', async () => {
    const { page, errors, picture } = await show(BRACKET);
    const before = await picture('merged');
    await page.locator('#exact-canvas').dragTo(page.locator('#exact-canvas'), { targetPosition: { x: 60, y: 60 } });
    expect(await picture('merged')).not.toBe(before);
    await page.click('#reset');
    expect((await picture('merged')) === before).toBe(true);
    await page.uncheck('#facets');
    expect(await picture('merged')).not.toBe(before);
    expect(errors).toEqual([]);
  });

  test('takes dropped files of every rank, and outlives bad ones', async () => {
    const { page, errors, figures, drop } = await show(BRACKET);
    for (const [text, expected] of [
      ['[]', { Shape: 'no points', Vertices: '0' }],
      ['1 2 3\n1 2 3\n', { Shape: 'a point' }],
      ['0 0 0\n1 1 1\n2 2 2\n', { Shape: 'a segment' }],
      ['0 0 0\n1 0 1\n0 1 1\n', { Shape: 'a flat polygon', Facets: '3' }],
      ['x\n1\n5\n', { Length: '4' }],
      ['-1e308 0 0\n1e308 0 0\n0 1e308 0\n0 0 1e308\n', { Facets: '4' }],
      [SQUARE, { Area: '16', Facets: '4' }],
    ]) {
      await drop('good.txt', text);
      expect(await page.textContent('#refusal')).toBe('');
      expect(await figures('exact')).toMatchObject(expected);
    }
    for (const [text, cause] of [
      ['', /empty/],
      ['1,2\n3,4\n5,\n', /line 3/i],
      ['1 2 3 4\n5 6 7 8\n', /hullwright view --columns/],
      ['[[1, 2, 3, 4]]', /up to 3/],
    ]) {
      await drop('bad', text);
      expect(await page.textContent('#refusal')).toMatch(cause);
      expect([await page.textContent('h1'), (await figures('exact')).Area]).toEqual(['good.txt', '16']);
    }
    await page.setInputFiles('#file', BRACKET);
    expect(await figures('exact')).toHaveProperty('Volume');
    expect(errors).toEqual([]);
  });

  test('names stay text', async () => {
    const name = "<!-- script --><script>$& <b>'a' &amp; é.csv";
    writeFileSync(join(folder, name), SQUARE);
    const { page, errors, drop } = await show(name);
    expect([await page.textContent('h1'), await page.title()]).toEqual([name, `${name} · hullwright`]);
    await drop('</script><b>.csv', '');
    expect(await page.textContent('#refusal')).toContain('</script><b>.csv');
    expect(await page.locator('b').count()).toBe(0);
    expect(errors).toEqual([]);
  });
});
