// Loaded into a worker with --import, to make it a host that has no WebAssembly.
Reflect.deleteProperty(globalThis, 'WebAssembly');
