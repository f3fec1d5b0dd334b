// Declares the bundled text of hullwright-worker.ts. scripts/build.js writes this module.
declare const source: string;
export default source;
