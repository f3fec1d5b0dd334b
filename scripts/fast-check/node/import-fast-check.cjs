// Finds fast-check's ES module, which is the copy that a program's `import` gets. It uses no top-level await, since
// that would keep Node from requiring any ES module that imports hullwright/testing.
const commonJs = require('./require-fast-check.cjs');

let awaited;

exports.keepFastCheck = function keepFastCheck(module) {
  awaited = module;
};

exports.findFastCheck = function findFastCheck() {
  try {
    return awaited ?? require('./fast-check.mjs');
  } catch {
    // It is missing, or an `import()` is still reading it, or a test runner cannot require it. The arbitraries of the
    // other copy work with this one too.
    return commonJs.findFastCheck();
  }
};
