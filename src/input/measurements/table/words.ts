/** The words by which tables name things, in Slovak and English, as `plain` leaves them. */

export const DATE = /datum|date|\b(den|dna|day|cas|time)\b|timestamp|mesiac|month|obdobie|period|last.(chan|upd)/;
export const MONTH = /mesiac|month/;
export const YEAR = /^(rok|year)$/;
export const DAY = /^(den|day)$/;
export const HOUR = /^(hodina|hod\.?|hour)$/;
export const START = /\b(od|from|start|begin\w*|opening|previous|initial|old)\b|zaciat|pociat|predch|\bstary|minul/;
export const END = /\b(do|to|end|until|closing|final|current|new)\b|koniec|konci|konec|koncov|aktual|\bnovy|sucas/;
export const PAPERWORK_DATE = /splatn|vystav|uhrad|zaplat|\bdue\b|issued|paid|export/;

export const COUNTER = /stav|odpoc|reading|pocitadl|counter|kumul|cumul|(plyno|vodo|elektro)mer|\bmeter\b/;
export const USAGE = /spotreb|odber\b|odobrat|rozdiel|mnozstvo|consum|usage|\bused?\b|differ|delta/;
export const IDENTIFIER = /cislo|number|serial|\b(id|pod|eic|no)\b|^(p\.? ?)?c\.?$|^#$|^por(\.|ad)/;
export const NO_CONSUMPTION =
  /€|\beur|cena|suma\b|price|cost|naklad|platb|zaloh|preddav|poplat|\bdph|teplot|temp|°|spal\w* tepl|calorif|koefic|factor|%|\bpocet|^dni$|^days$|priemer|average|(kwh|m3) ?\/ ?(m3|m2)|tlak|pressure/;
export const PER_DAY = /\/ ?(den|d|day|h|hod)\b|\b(na|za) den\b|per day|denn[aey]/;

export const GAS = /plyn|\bgas/;
export const OTHER_UTILITY =
  /\bvod(a|y|u|ne|omer\w*)\b|water|elektr|electr|\bel\.|\b(vt|nt|tuv)\b|\bteplo\b|\btepla\b|power|solar|\bfve\b/;
export const METER =
  /merad|merac|meter|plynomer|entity|sensor|senzor|komodit|medium|utility|odberne|miesto|\b(om|pod|eic)\b/;

export const TOTAL = /\b(spolu|celkom|celkovo|celkova|sucet|medzisucet|suma|priemer|(sub)?total|sum|average)\b/;
export const GAP = /^(unavailable|unknown|none|null|nan|n\/?a|nedostupn\w*|neznam\w*|chyba|offline|[-–—?x.…]+)$/;
export const REPLACED = /vymen|nov(y|e|eho) (plynomer|merad|merac)|replac|new meter/;
export const ROLLED_OVER = /pretoc|roll/;
