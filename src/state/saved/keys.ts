/** Where saved data is kept. `boot.js` needs to know too, so this imports nothing. */
export const KEY_PREFIX = 'plynomer:';

/** The stores whose content takes part in a comparison. */
export const PRICED_STORES = { offers: 'own-offers', lists: 'imported-lists', advance: 'advance' };

export function isStored(name: string): boolean {
  try {
    return localStorage.getItem(KEY_PREFIX + name) !== null;
  } catch {
    return false;
  }
}
