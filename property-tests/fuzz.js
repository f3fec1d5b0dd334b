// `npm run fuzz`: the search of `hullwright fuzz`, over every part of the library and with the big.js oracles.
import { URL } from 'node:url';
import { Command, Option } from 'commander';
import { addSessionOptions, parsePoints, runSession } from '../dist/src/cli/fuzz/session.js';
import { SUBJECTS } from './fuzz/subjects.js';

const command = new Command('npm run fuzz --');
command.addOption(new Option('--only <subjects...>', 'check only these').choices(Object.keys(SUBJECTS)));
addSessionOptions(command, (text) => (text.startsWith('{') ? JSON.parse(text) : parsePoints(text)));
const flags = command.parse().opts();
if (flags.replay && !flags.only) command.error('error: --replay needs --only, with the subject that failed.');

await runSession(
  {
    module: new URL('./fuzz/subjects.js', import.meta.url),
    settings: flags,
    commandFor: (subject) => ['npm', 'run', 'fuzz', '--', '--only', subject],
  },
  flags,
);
