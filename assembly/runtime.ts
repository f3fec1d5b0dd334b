// Takes the place of AssemblyScript's runtime. There is no collector, and heap.ts has the allocator.
