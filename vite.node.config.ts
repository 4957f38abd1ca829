// Builds what runs in Node: the library and the command line into lib/, and the benchmark.
import { defineConfig } from 'vite';
import { catalogue } from './scripts/vite/catalogue.ts';
import { coveredByNotices } from './scripts/vite/notices.ts';

export default defineConfig({
  plugins: [catalogue(), coveredByNotices()],
  publicDir: false,
  // The file parsers are built in, as chunks that only `plynomer import` loads.
  ssr: { noExternal: ['zod', 'papaparse', 'fflate', '@e965/xlsx', 'entities', 'unpdf', 'core-js'] },
  build: {
    ssr: true,
    outDir: 'lib',
    target: 'node20',
    rolldownOptions: { input: { index: 'src/index.ts', cli: 'src/cli/main.ts' } },
  },
});
