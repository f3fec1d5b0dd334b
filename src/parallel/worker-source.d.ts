// Declares the bundled text of hullwright-worker.ts. scripts/library.js supplies this module.
declare const source: string;
export default source;
