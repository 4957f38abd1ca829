/** What the engine has to say besides figures: codes with values, for `i18n` to word. */
import type { Day, Month } from './calendar.ts';
import type { Text } from './catalogue.ts';

export type Notice =
  | { code: 'repriced'; aboveKwh: string; tariff: string; clause: string }
  | { code: 'over-band-surcharge'; tariff: string; clause?: string }
  | { code: 'one-off-fee'; aboveM3: string; clause: string }
  | { code: 'minimum-term'; months: number; clause?: string }
  | { code: 'local-networks'; clause: string }
  | { code: 'upper-bound' }
  | { code: 'cap-applied' }
  | { code: 'cap-carried-on'; until: Day }
  | { code: 'starts-later'; firstDay: Day }
  | { code: 'newer-list'; firstDay: Day }
  | { code: 'network-added'; name: Text; validFrom: Day; outdated: boolean }
  | { code: 'entered-on'; day: Day; outdated: boolean }
  | { code: 'dpi-month'; month: Month }
  | { code: 'told-rate'; rate: string }
  | { code: 'once-included' }
  | { code: 'implausible-rate' };

/** Why there is no price. Zero is never the answer. */
export type NoPrice =
  | { code: 'not-in-force'; firstDay: Day }
  | { code: 'no-band'; upToKwh: string }
  | { code: 'no-such-tariff'; group: number }
  | { code: 'no-network-charges' }
  | { code: 'no-tax-rate'; day: Day };

export function isNoPrice(result: object): result is NoPrice {
  return 'code' in result;
}

export function uniqueNotices(notices: readonly Notice[]): Notice[] {
  return [...new Map(notices.map((notice) => [notice.code, notice])).values()];
}
