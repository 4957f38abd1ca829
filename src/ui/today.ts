import { createContext, useContext } from 'react';
import type { Day } from '../engine/basics/calendar.ts';

export const TodayContext = createContext<Day>('');

export const useToday = (): Day => useContext(TodayContext);
