import { build, type Plugin, type Rolldown } from 'vite';
import { PARAMETER_NAMES } from '../../src/state/link/parameters.ts';

const SCRIPTS = { 'embed.js': 'src/app/embed/loader.ts', 'boot.js': 'src/app/start/boot.ts' };

/** Builds the small scripts that have a fixed name and must not be modules. */
export function classicScripts(): Plugin {
  return {
    name: 'plynomer:classic-scripts',
    apply: 'build',
    async generateBundle() {
      for (const [fileName, entry] of Object.entries(SCRIPTS)) {
        const [{ output }] = (await build({
          configFile: false,
          logLevel: 'warn',
          define: { PARAMETER_NAMES },
          // Older than the app's own target: a browser that cannot run the app still gets the frame with the notice.
          build: { target: 'es2017', write: false, lib: { entry, formats: ['iife'], name: 'plynomer' } },
        })) as [Rolldown.RolldownOutput];
        this.emitFile({ type: 'asset', fileName, source: output[0].code });
      }
    },
  };
}
