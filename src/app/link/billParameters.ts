/** The parameters of the last-resort and bill-check screens. */
import { day } from './parameter.ts';

export const BILL_PARAMETERS = { from: day, to: day };
