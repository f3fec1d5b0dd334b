// Imports fast-check ahead of its use, where an ES module cannot be required: in an older Node and in test runners.
import { keepFastCheck } from './import-fast-check.cjs';

keepFastCheck(await import('fast-check').catch(() => undefined));
