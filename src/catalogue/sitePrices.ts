/** Only a site that publishes something of its own loads this, and the schemas with it. */
import type { Catalogue } from '../engine/basics/catalogue.ts';
import { bundledCatalogue } from './bundled.ts';
import { layOver } from './publication/layOver.ts';
import { readPublication } from './publication/read.ts';

export const sitePrices = (text: string): Catalogue => layOver(bundledCatalogue, readPublication(JSON.parse(text)));
