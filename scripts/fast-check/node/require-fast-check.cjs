// Finds fast-check's CommonJS build, which is the copy that a program's `require` gets.
exports.findFastCheck = function findFastCheck() {
  try {
    return require('fast-check');
  } catch (error) {
    if (error.code === 'MODULE_NOT_FOUND') return undefined;
    throw error;
  }
};
