/** The words by which tables name things, as `wordsOf` leaves them. A word that is missing here costs one press. */
import { plain } from '../../plain.ts';

export const wordsOf = (text: string): string => plain(text).replace(/_/g, ' ');

export const DATE =
  /datum|date|\b(den|dna|day|cas|time|zeit)\b|timestamp|mesiac|mesic|month|monat|honap|obdobi|period|last.(chan|upd)/;
export const MONTH = /mesiac|mesic|month|monat|honap/;
export const YEAR = /^(rok|year|jahr|ev|sezona|season)$/;
export const DAY = /^(den|day|tag|nap)$/;
export const HOUR = /^(hodina|hod\.?|hour)$/;
export const START =
  /\b(od|from|von|start|begin\w*|opening|previous|initial|old|before|pred|debut)\b|zaci?at|poci?at|predch|\bstary|minul|anfang|vychodis|prenos|preneseny|carried/;
export const OPENING = /(zaci?at|poci?at|vychodis)\w* (stav|odpoc)|(opening|initial|start\w*) (read|meter)/;
export const END =
  /\b(do|to|bis|ende?|until|closing|final|current|new|after|po|fin)\b|koniec|konci|konec|koncov|aktual|\bnovy|sucas/;
export const PAPERWORK_DATE = /splatn|vystav|uhrad|zaplat|platb|faktur|\bdue\b|issued|paid|export/;
export const LAST_YEAR =
  /\b(vlan|v?loni|lonsk|minuloroc|vorjahr|tavaly)\w*|\b(minul|predch|predosl)\w* (rok|sezon)\w*|\b(last|previous|prior) (year|season)|pred rokom|rok predtym|a year ago|\bmin\.? ?r(ok\w*|\.)|\b(elozo|mult) ev\w*/;
export const THIS_YEAR =
  /\b(tento|tohto|aktualn\w*) (rok|sezon)\w*|\b(letos|tohtoroc|iden\b)\w*|(this|current) (year|season)/;

export const COUNTER =
  /stav|odpoc|odecet|reading|pocitadl|counter|(plyno|vodo|elektro)mer|\bmeter\b|\bindex|stand\b|oraallas/;
export const RUNNING = /\bstav\b|kumul|cumul|narast|priebezn|running|to date|\bytd\b|od zaciatku|doteraz/;
export const USAGE = /spotreb|odber\b|odobrat|rozdiel|mnozstv|consum|usage|\bused?\b|differ|delta|verbrauch|fogyaszt/;
export const DIFFERENCE = /rozdiel|differ/;
export const IDENTIFIER = /cislo|doklad|number|serial|\b(id|pod|eic|ean|no)\b|^(p\.? ?)?c\.?$|^#$|^por(\.|ad)/;
export const CURRENCY = /[€$£]|\b(eur\w?|kc|czk|huf|ft|forint|gbp|usd)\b/;
export const PRICE = /\bcen[ay]\b|sadzb|price|cost|naklad|poplat|\bdph|kosten|preis/;
/** Beside a unit of gas these may still head gas, as in "Fakturované m³". */
export const PAYMENT =
  /\bsuma\b|ciastka|platb|platen|uhrad|zaloh|preddav|faktur|(pre|do)plat|zostatok|saldo|bilanc|balance|paid|payment|advance|\bbill\b|credit|debit|\buc(et|tu)\b|charge|abschlag|betrag|zahl(t|ung)|guthaben|fizet/;
export const OTHER_QUANTITY =
  /teplot|temp|°|spal\w* tepl|vyhrevn|calorif|brennwert|koefic|coeffic|factor|%|\bpocet|^dni$|^days$|dennostup|degree|priemer|ø|average|(kwh|m3) ?\/ ?(m3|m2)|tlak|pressure|\b(min|max)(imum)?\b(?!\.? ?r(ok|\.))|\bplan\b|prognoz|forecast|oproti|\bvs\b|uspor|medziroc/;
export const PER_DAY = /\/ ?(den|d|day|h|hod)\b|\b(na|za) den\b|per day|\bdenn[aey]/;
export const OTHER_UNIT = /[([] ?(l|dm3|[gm]?wh|mj|ft3|ccf) ?[)\]]|\blit(er|r)|energ/;

export const GAS = /plyn|\bga[sz]\b|\b(erd)?gas|\b(fold)?gaz/;
export const OTHER_UTILITY =
  /\bvod(a|y|u|ne|omer\w*)\b|water|wasser|\bviz\b|elektr|electr|strom|villany|\bel\.|\b(vt|nt|tuv)\b|\bteplo\b|\btepla\b|power|solar|\bfve\b/;
export const WATER = /\bvod[ayu]\b|water|wasser|viz\b/;
/** What a home burns gas for. */
export const PURPOSE =
  /kuren|vykur|topen|varen|ohrev|\btuv\b|tepla voda|ostatne|sporak|kotol|heating|cooking|hot water|heiz|warmwasser|kochen|vytap|\buk\b|futes|fozes|meleg ?viz/;
export const METER =
  /merad|merac|meter|plynomer|entity|sensor|senzor|komodit|medium|utility|odberne|miesto|\b(om|pod|eic)\b/;
export const NOTE = /pozn|note|koment|comment|typ|druh odpoc|sposob/;

export const TOTAL =
  /\b(spolu|dokopy|vsetko|celk[oe]m|celkov\w*|(medzi)?sou?cet|suma|(sub)?total|sum|summe|gesamt|osszesen)\b|^[σ∑]/;
export const SUMMER = /\b(let[oe]|letn\w+|summer|sommer|nyar)\b/;
export const PAGE = /^(strana|str\.|page|seite) ?\d/;
export const DASH = /^[-–—−x/]+$/;
export const GAP = /^(unavailable|unknown|none|null|nan|n\/?a|nedostupn\w*|neznam\w*|chyba|offline|[^\p{L}\d]+|x+)$/u;
export const REPLACED = /vymen|nov(y|e|eho) (plynomer|merad|merac)|replac|new meter|wechsel|csere/;
export const ROLLED_OVER = /pretoc|roll/;
