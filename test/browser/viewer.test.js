import { spawnSync } from 'node:child_process';
import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { convexHull, triangulate } from 'hullwright';
import { readPoints, readShape } from 'hullwright/io';
import { afterAll, describe, expect, test } from 'vitest';
import { describeInChromium } from './chromium.js';

const BRACKET = resolve('examples/bracket.stl');
const SQUARE = '0,0\n4,0\n4,4\n0,4\n1,2\n';
const TOWNS = 'town,x,y,<b>people</b>\nAshby,0,0,5\nElm,4,0,7\nOak,4,4,\nYew,0,4,9\nFir,1,2,1\n';
const folder = mkdtempSync(join(tmpdir(), 'hullwright-'));
afterAll(() => rmSync(folder, { recursive: true }));

const view = (args, input) =>
  spawnSync(process.execPath, [resolve('dist/node/cli.js'), 'view', ...args], {
    cwd: folder,
    input,
    stdio: [input === undefined ? 'ignore' : 'pipe'],
    encoding: 'utf8',
    maxBuffer: 1e8,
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

  test('puts no text of a table in the page, and other numbers only without --columns', () => {
    const { stdout, stderr } = view([], TOWNS);
    expect(stderr).toContain('also holds the numbers of "<b>people</b>"');
    expect(stdout).not.toContain('Ashby');
    expect(view(['--columns', 'x,y'], TOWNS).stdout).not.toContain('people\\u003c');
  });

  test.each([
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
  async function show(args, viewport = { width: 900, height: 640 }) {
    expect(view([...args, '-o', 'page.html']).status).toBe(0);
    const options = { offline: true, viewport };
    const { page, errors } = await open(pathToFileURL(join(folder, 'page.html')).href, options);
    const settle = () => page.waitForSelector('body[aria-busy=false]');
    const figures = async (list = 'first') => {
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
    const picture = async (pane) => (await page.locator(`#${pane} canvas`).screenshot()).toString('base64');
    const type = async (value) => {
      await settle();
      await page.fill('#value', value);
      await page.keyboard.press('Enter');
    };
    const download = async (label) => {
      await settle();
      await page.selectOption('#format', { label });
      const [file] = await Promise.all([page.waitForEvent('download'), page.click('#download')]);
      return { name: file.suggestedFilename(), bytes: readFileSync(await file.path()) };
    };
    await settle();
    return { page, errors, figures, drop, picture, type, download };
  }

  test("shows the library's figures, and follows the tolerance", async () => {
    const { coordinates } = readPoints(readFileSync(BRACKET));
    const facetsAt = (options) => String(convexHull(coordinates, { dimension: 3, ...options }).facets.length);
    const { page, errors, figures, type } = await show([BRACKET, '--tolerance', '1e-4']);
    expect((await figures()).Facets).toBe(facetsAt({}));
    expect((await figures('second')).Facets).toBe(facetsAt({ mode: 'merged', tolerance: 1e-4 }));

    await page.locator('#slider').evaluate((slider) => {
      for (const value of [-9, -5, -3, -2]) Object.assign(slider, { value }).dispatchEvent(new Event('input'));
    });
    const tolerance = Number(await page.inputValue('#value'));
    expect(tolerance).toBeGreaterThan(0.1);
    expect((await figures('second')).Facets).toBe(facetsAt({ mode: 'merged', tolerance }));

    for (const typed of ['0', 'thin']) {
      await type(typed);
      expect((await figures('second')).Facets).toBe(facetsAt({ mode: 'merged' }));
    }
    expect(await page.locator('#value:invalid').count()).toBe(1);
    expect(errors).toEqual([]);
  });

  test('draws a part within its true faces, turns both panes with one drag, and resets', async () => {
    const { page, errors, figures, picture } = await show([resolve('examples/nut.stl')]);
    expect(await figures('second')).toMatchObject({ Facets: '20', Vertices: '24' });
    expect(await page.inputValue('#value')).toBe('2e-5');
    const before = await picture('second');
    await page.locator('#first canvas').dragTo(page.locator('#first canvas'), { targetPosition: { x: 60, y: 60 } });
    expect(await picture('second')).not.toBe(before);
    await page.click('#reset');
    expect((await picture('second')) === before).toBe(true);
    await page.uncheck('#part');
    expect(await picture('second')).not.toBe(before);
    expect(errors).toEqual([]);
  });

  test('takes dropped files of every rank, and outlives bad ones', async () => {
    const { page, errors, figures, drop } = await show([BRACKET]);
    for (const [text, expected] of [
      ['[]', { Shape: 'no points', Vertices: '0' }],
      ['1 2 3\n1 2 3\n', { Shape: 'a point' }],
      ['0 0 0\n1 1 1\n2 2 2\n', { Shape: 'a segment' }],
      ['0 0 0\n1 0 1\n0 1 1\n', { Shape: 'a flat polygon', Facets: '3' }],
      ['x\n1\n5\n', { Length: '4' }],
      ['-1e308 0 0\n1e308 0 0\n0 1e308 0\n0 0 1e308\n', { Facets: '4' }],
      ['[[1, 2, 3, 4]]', { Shape: 'a point' }],
      ['1 2 3 4\n5 6 7 8\n', { Shape: 'a segment' }],
      ['from_x,from_y,to_x,to_y\n0,0,4,3\n2,0,1,1\n0,2,0,0\n', { Area: '2' }],
      [SQUARE, { Area: '16', Facets: '4' }],
    ]) {
      await drop('good.txt', text);
      expect(await page.textContent('#refusal')).toBe('');
      expect(await figures()).toMatchObject(expected);
    }
    for (const [text, cause] of [
      ['', /empty/],
      ['1,2\n3,4\n5,\n', /line 3/i],
    ]) {
      await drop('bad', text);
      expect(await page.textContent('#refusal')).toMatch(cause);
      expect([await page.textContent('h1'), (await figures()).Area]).toEqual(['good.txt', '16']);
    }
    await page.setInputFiles('#file', BRACKET);
    expect(await figures()).toHaveProperty('Volume');
    expect(errors).toEqual([]);
  });

  test('makes a collider within its budget, and downloads it', async () => {
    const lamp = resolve('examples/lamp.glb');
    const { page, errors, figures, type, download } = await show([lamp]);
    await page.click('nav [value=collider]');
    await type('12');
    expect(await figures()).toMatchObject({ Vertices: expect.stringMatching(/^12 of/), Box: expect.any(String) });
    const { name, bytes } = await download('collider, obj');
    const cover = convexHull(readPoints(bytes).coordinates, { dimension: 3 });
    expect([name, cover.vertices.length]).toEqual(['lamp-collider.obj', 12]);
    expect(cover.containsAll(readPoints(readFileSync(lamp)).coordinates)).not.toContain(0);
    await page.uncheck('[name=Cover]');
    expect(parseFloat((await figures())['Of the whole hull'])).toBeLessThan(100);
    expect(errors).toEqual([]);
  });

  test('meshes a polygon at the angle of the slider', async () => {
    const plate = resolve('examples/plate.poly');
    const { shape, options } = readShape(readFileSync(plate));
    const { page, errors, figures, download } = await show([plate]);
    await page.locator('#slider').fill('30');
    const { simplices } = triangulate(shape, { ...options, minAngle: 30 });
    expect((await figures()).Triangles).toBe(String(simplices.length / 3));
    expect(JSON.parse((await download('mesh, json')).bytes).simplices.flat()).toEqual([...simplices]);
    expect(errors).toEqual([]);
  });

  test('takes the columns that are chosen, and keeps their names as text', async () => {
    writeFileSync(join(folder, 'towns.csv'), TOWNS);
    const { page, errors, figures, drop, download } = await show(['towns.csv']);
    await page.selectOption('[name=y]', { label: '<b>people</b>' });
    expect(await figures()).toMatchObject({ Area: '17' });
    expect(await page.textContent('#notes')).toContain('missing coordinate: 1');
    await drop('towns.csv', TOWNS);
    await page.click('nav [value=voronoi]');
    expect(JSON.parse((await download('cells, geojson')).bytes).features[0].properties.town).toBe('Ashby');
    expect(await page.locator('b').count()).toBe(0);
    expect(errors).toEqual([]);
  });

  test('without a file is a playground, whose controls fit the first screen of a phone', async () => {
    const { page, errors, figures, type } = await show([], { width: 375, height: 667 });
    expect(await figures()).toHaveProperty('Box');
    await page.selectOption('#samples', { label: 'Towns: Voronoi' });
    expect(await figures()).toMatchObject({ Cells: '260' });
    await page.click('nav [value=outline]');
    await page.check('[name=Holes]');
    await type('10');
    expect(await figures()).toMatchObject({ Holes: '1' });
    const { y, height } = await page.locator('#first canvas').boundingBox();
    expect(y + height).toBeLessThan(667);
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(375);
    expect(errors).toEqual([]);
  });

  test('names stay text', async () => {
    const name = "<!-- script --><script>$& <b>'a' &amp; é.csv";
    writeFileSync(join(folder, name), SQUARE);
    const { page, errors, drop } = await show([name]);
    expect([await page.textContent('h1'), await page.title()]).toEqual([name, `${name} · hullwright`]);
    await drop('</script><b>.csv', '');
    expect(await page.textContent('#refusal')).toContain('</script><b>.csv');
    expect(await page.locator('b').count()).toBe(0);
    expect(errors).toEqual([]);
  });
});
