import { createContext, useContext } from 'react';
import { bundledCatalogue } from '../catalogue/bundled.ts';
import type { Catalogue } from '../engine/basics/catalogue.ts';

export const CatalogueContext = createContext(bundledCatalogue);

/** The prices in use: the bundled ones, or newer ones once they have come. */
export const useCatalogue = (): Catalogue => useContext(CatalogueContext);
