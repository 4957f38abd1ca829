/** What the screens take from outside: the prices in use and the date. */
import { createContext, useContext } from 'react';
import { bundledCatalogue } from '../catalogue/bundled.ts';
import type { Day } from '../engine/basics/calendar.ts';
import type { Catalogue } from '../engine/basics/catalogue.ts';

export const CatalogueContext = createContext(bundledCatalogue);
export const TodayContext = createContext<Day>('');

export const useCatalogue = (): Catalogue => useContext(CatalogueContext);
export const useToday = (): Day => useContext(TodayContext);
