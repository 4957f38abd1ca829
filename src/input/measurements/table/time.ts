/** The measures of time that the steps count by. */
import { type Day, dayCount } from '../../../engine/basics/calendar.ts';

export const MONTHS_A_YEAR = 12;
export const MINUTES_AN_HOUR = 60;

export const daysBetween = (from: Day, to: Day): number => dayCount({ from, to }) - 1;
