// Finds and starts the Chromium that the tests and the pictures use.
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import process from 'node:process';
import { chromium } from 'playwright-core';

/** Undefined where no browser is installed. */
export const executablePath =
  process.env.CHROMIUM ??
  ['chromium', 'chromium-browser', 'google-chrome']
    .flatMap((name) => process.env.PATH.split(delimiter).map((folder) => join(folder, name)))
    .find((path) => existsSync(path));

/** With WebGL in software, for machines without a GPU. */
export const launchChromium = () =>
  chromium.launch({ executablePath, args: ['--disable-quic', '--enable-unsafe-swiftshader'] });
