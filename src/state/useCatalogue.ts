import { createContext, useContext } from 'react';
import { bundledCatalogue } from '../catalogue/bundled.ts';
import type { Catalogue } from '../engine/basics/catalogue.ts';

export const CatalogueContext = createContext(bundledCatalogue);

/** The prices in use: the release's, under what the site's owner has published. */
export const useCatalogue = (): Catalogue => useContext(CatalogueContext);
