// Requiring this module resolves fast-check as an `import` does.
export * from 'fast-check';
