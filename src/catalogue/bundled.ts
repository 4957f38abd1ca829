import snapshot from 'virtual:catalogue';
import type { Catalogue } from '../engine/basics/catalogue.ts';

/** `tariffs/` as it was validated when this release was built. */
export const bundledCatalogue: Catalogue = snapshot;
