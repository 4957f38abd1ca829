/** The words by which tables name things. A word that is missing here costs one press. */
import { plain } from '../../plain.ts';

/** A label as the lists below expect it. Loggers join their words, as in "gas_meter" and "gasMeter". */
export const wordsOf = (text: string): string =>
  plain(text.replace(/([a-z]{2})([A-Z][a-z])/g, '$1 $2')).replace(/_/g, ' ');

/** Finds whole words only, so "Novostavba" holds no "stav". A `*` stands for any letters, such as an ending. */
function anyOf(list: string, signs?: RegExp): RegExp {
  const words = list.split(/,\s+/).map((word) => word.replace(/\*/g, '[a-z]*'));
  const whole = `(?:^|[^a-z])(?:${words.join('|')})(?![a-z])`;
  return new RegExp(signs ? `${whole}|${signs.source}` : whole);
}

export const MONTH = anyOf('mesiac*, mesic*, month*, monat*, honap*');
export const DATE = anyOf(
  '*datum*, dates?, datetime, den, dna, day, cas, time, zeit, timestamp, obdobi*, period*, last.changed, last.updated',
  MONTH,
);
export const YEAR = /^(rok|year|jahr|ev|sezona|season)$/;
export const DAY = /^(den|day|tag|nap)$/;
export const HOUR = /^(hodina|hod\.?|hour)$/;
export const START =
  anyOf(`od, from, von, start, begin*, opening, previous, initial, old, before, pred, debut, zaci?at*,
  poci?at*, predch*, stary, minul*, anfang*, vychodis*, prenos, preneseny, carried`);
export const OPENING = anyOf('(zaci?at|poci?at|vychodis)* (stav|odpoc*), (opening|initial|start*) (read*|meter)');
export const END =
  anyOf(`do, to, bis, ende?, until, closing, final, current, new, after, po, fin, koniec, konci, konec*,
  koncov*, aktual*, novy, sucas*`);
export const PAPERWORK_DATE = anyOf('splatn*, vystav*, uhrad*, zaplat*, platb*, faktur*, due, issued, paid, export*');
export const LAST_YEAR =
  anyOf(`vlan*, v?loni, lonsk*, minuloroc*, vorjahr*, tavaly*, (minul|predch|predosl)* (rok|sezon)*,
  (last|previous|prior) (year|season), pred rokom, rok predtym, a year ago, min\\.? ?r(ok*)?, (elozo|mult) ev*`);
export const THIS_YEAR = anyOf(`(tento|tohto|aktualn*) (rok|sezon)*, letos*, tohtoroc*, iden,
  (this|current) (year|season)`);

export const COUNTER = anyOf(`stav(y|u|om|ov|e)?, *odpoc(et|t*), odec(et|t*), readings?, pocitadl*, counter,
  (plyno|vodo|elektro)mer*, (gas)?meter, index*, *(zahler|anfangs|end)stand, stand, *zahler, *oraallas*`);
export const RUNNING = anyOf('stav, kumul*, cumul*, narast*, priebezn*, running, to date, ytd, od zaciatku, doteraz');
export const USAGE =
  anyOf(`spotreb(a|y|u|e|ou|ovan*), odber, odobrat*, rozdiel*, mnozstv*, consum(ed|ption), usage, used?,
  differ*, delta, *verbrauch*, *fogyaszt*`);
export const DIFFERENCE = anyOf('rozdiel*, differ*');
export const IDENTIFIER = anyOf(
  'cislo, doklad*, number, serial, id, pod, eic, ean, no',
  /^(p\.? ?)?c\.?$|^#$|^por(\.|ad)/,
);
export const CURRENCY = anyOf('eur[oa]?, euros, kc, czk, huf, ft(?!3), forint, gbp, usd', /[€$£]/);
export const PRICE = anyOf('cen[ay], sadzb*, prices?, costs?, naklad*, poplat*, dph, *kosten, *preis');
/** Beside a unit of gas these may still head gas, as in "Fakturované m³". */
export const PAYMENT =
  anyOf(`suma, ciastka, platb*, *platen*, uhrad*, zaloh*, preddav*, *faktur*, (pre|ne)?(do)?plat(ok|ky),
  zostatok, saldo, bilanc*, balance, paid, payments?, advances?, bill, credit, debit, uc(et|tu), charges?, abschlag*,
  *betrag, *zahl(t|ung*), guthaben, *fizet*, za plyn, prij(em|my), vydav*, income, najom*, potravin*, internet,
  telefon*, poistn*, hypotek*`);
export const OTHER_QUANTITY = anyOf(
  `teplot*, temp, temperat*, spal* tepl*, vyhrevn*, calorif*, brennwert, koefic*, coeffic*, factor, pocet, dennostup*,
  degrees?, priemer*, average, tlak, pressure, (min|max)(imum)?(?!\\.? ?r(ok|\\.)), plan, prognoz*, predpoklad*, forecast,
  oproti, vs, uspor*, medziroc*`,
  /[°%ø]|^(dni|days|hodiny|hours|odhad|estimate)\b|(kwh|m3) ?\/ ?(m3|m2)/,
);
export const PER_DAY = anyOf('(na|za) den, per day, denn[aey]', /\/ ?(den|d|day|h|hod)\b/);
/** Units that no Slovak invoice or meter has, and that we do not convert. */
export const FOREIGN_UNIT = anyOf(
  'mj, megajoul*, g?wh, dm3, lit(er|r)*, kg, ft3, [cm]cf, therms?, *btu',
  /[([] ?l ?[)\]]/,
);
export const ENERGY = anyOf('energ*');

export const GAS = anyOf(`plyn(u|e|om|ov*|omer*)?, (erd)?gas(zahler*|verbrauch*|meter)?, (fold)?gaz(ora*|fogyaszt*)?`);
export const WATER = anyOf('vod[ayu], water, *wasser*, *viz');
/** Other fuels too. */
export const OTHER_UTILITY = anyOf(
  `vodne, vodomer*, elektr*, electr*, strom(zahler*|verbrauch*)?, villany*, el, vt, nt, tuv, tepl[oa], power, solar*, fve,
  drev[oa], pel+et*, uhli[ea], briket*, wood, coal, holz`,
  WATER,
);
/** What a home burns gas for. */
export const PURPOSE = anyOf(`kuren*, vykur*, topen*, varen*, ohrev*, tuv, tepla voda, ostatne, sporak, kotol, heating,
  cooking, hot water, heiz*, warmwasser, kochen, vytap*, uk, futes*, fozes*, meleg ?viz`);
export const METER =
  anyOf(`merad*, merac*, meters?, plynomer*, entity, sensor, senzor, komodit*, medium, utility, odberne,
  miesto, om, pod, eic`);
export const NOTE = anyOf('pozn, poznamk*, notes?, koment*, comments?, type?, druh odpoc*, sposob');

export const TOTAL = anyOf(
  'spolu, dokopy, vsetko, celk[oe]m, celkov*, (medzi)?sou?cet, suma, (sub)?total, sum, summe, gesamt, osszesen',
  /^[σ∑]/,
);
export const PAGE = /^(strana|str\.|page|seite) ?\d/;
export const DASH = /^[-–—−x/]+$/;
export const GAP = /^(unavailable|unknown|none|null|nan|n\/?a|nedostupn\w*|neznam\w*|chyba|offline|[^\p{L}\d]+|x+)$/u;
export const REPLACED = anyOf('vymen*, nov(y|e|eho) (plynomer|merad|merac)*, replac*, new meter, *wechsel*, *csere');
export const ROLLED_OVER = anyOf('pretoc*, roll(ed|over)?');
