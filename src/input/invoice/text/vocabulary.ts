/**
 * Every word that the reader goes by, in lower case and without diacritics. Phrases are parted by commas, and match
 * whole words only. `~` is any Slovak ending, `…` up to two other words, and `^` and `$` a label's two ends.
 */
const PHRASES = {
  // The parts of the price.
  bundled: 'zdruzen~, celkov~ cena',
  trader: 'obchodn~, obchodnik~, dodavk~, komodit~, kompenzovan~, supply, trader',
  distribution: 'distr, distrib, distribuc~, distributor~, distribution',
  transport: 'preprav~, transport~, transmission',
  storage: 'sklad~, uskladn~, zasobnik~, storage',
  excise: 'spotrebn~ dan~, dan z … plynu, dan zo … plynu, spd, excise',
  networkExtra: 'strat~, meran~, prekroc~, kapacit~',
  plainGas:
    '^plyn~, ^zemn~ plyn~, ^cena … plyn~, ^platba … plyn~, ^za … plyn~, ^odber … plyn~, ^spotreb~ … plyn~, ^odobrat~ … plyn~, ^dodan~ … plyn~',
  fee: 'mes, mesiac~, mesac~, month, months, fix~, stal~, pausal~, fms',
  energy: 'kwh, mwh, variabil~, variab, odobrat~, za odber, sop',
  priceLine: 'stal~ … platb~, stal~ plat, fixn~ … platb~, fixn~ zlozk~, variabiln~ zlozk~',
  cents: 'c, ct, cent~',
  days: 'dni, den, denn~',
  pieces: 'ks, kus, jednoraz~',
  anyRate: 'sadzb~, zlozk~, spotreb~, odber~, plyn~, energ~, pevn~, pohybliv~',
  // What else a line may be.
  addOn: 'poist~, asistenc~, asistent~, uhlik~, emis~, servis~, reviz~, udrzb~, doplnk~, prenajom',
  service:
    'obnov~, prerus~, odpoj~, pripoj~, odpoct~, odpocet, upomien~, jednoraz~, montaz~, vymen~, pokut~, urok~, zmen~, ukonc~, aktivac~, prekroc~',
  credit: 'zlav~, bonus~, dobropis~, kredit~, preplat~, poukazk~',
  aid: 'kompenzovan~, kompenzac~, energopomoc~, adresn~ … pomoc~, energetick~ pomoc~',
  unaided: 'bez … pomoci, bez … energopomoci, nekompenzovan~',
  fullPrice: 'urso, rozhodnut~, regulovan~, povodn~, uspor~',
  aside:
    'preddav~, zaloh~, rozpis platieb, nasledujuc~, uspor~, rozhodnut~, urso, priemer~, porovnan~, predchadzajuc~, minul~, predpoklad~',
  exempt: 'oslob, oslobod~, nepodlieha, nie je predmetom, mimo dph, mimo dane',
  // From the lines to the sum to pay.
  net: 'zaklad~, bez dph, bez dane, net, netto',
  vat: 'dph, vat, dan z pridanej',
  gross:
    's dph, s danou, vr dph, vratane dph, vratane dane, vcitane dph, celkom, celk, celkov~, spolu, fakturovan~, vyfakturovan~, total',
  subtotal: 'sucet, medzisucet, ^prenos, ^sadzba$, zaklad, ^dph, ^dan z pridanej, ^oslobod~',
  advances:
    'preddav~, zaloh~, advance, advances, zaplat~ platb~, zaplat~ platieb, uhrad~ platb~, uhrad~ platieb, prijat~ platb~, prijat~ platieb, prijat~ uhrad~, vas~ platb~, vas~ platieb, vas~ uhrad~, ^zaplatene, ^uhradene',
  payments: 'platb~, platieb, preddav~, zaloh~, splatk~, splatok, uhrad, uhrady',
  paid: 'zaplaten~, uhraden~, prijat~, zapocitan~, odpocet, odpocitan~, vyuctovan~',
  paymentList:
    'prehlad … platieb, prehlad … uhrad, prehlad preddavkov, zoznam … platieb, historia platieb, vase platby',
  unpaid: 'neuhraden~, nezaplaten~',
  reversed: 'vraten~, vratk~, storn~',
  coming: 'nov~, nasledujuc~, buduc~, dalsi~',
  planned: 'rozpis~, predpis~, plan~, kalendar~, dohod~, kalkulac~, vypocet, mesacn~, prv~',
  payable:
    'na uhradu, k uhrade, na zaplatenie, k zaplateniu, na platbu, k platbe, na doplatenie, k doplateniu, uhradte, zaplatte, doplatte, uhradit, zaplatit, doplatit, to pay, amount due',
  returned: 'na vratenie, k vrateniu, na vyplatenie, k vyplateniu, na vyplatu, k vyplate, vratime',
  owed: 'nedoplat~, doplat~',
  overpaid: 'preplat~',
  difference: 'rozdiel~, vysledok, zostava',
  closing:
    'saldo, fakturujeme, dlzna suma, dlzna ciastka, konecna suma, konecna ciastka, vysledna suma, vysledna ciastka, celkova suma, celkova ciastka, zostatok$',
  earlier:
    'predchadzajuc~, predosl~, minul~, star~, starsi~, z faktur~, z roku, z vyuctovania za, neuhraden~, po splatnosti, prenes~, prevod~',
  further:
    'urok~, dlh~, dlzn~, pohladavk~, upomien~, upominan~, pokut~, penal~, sankc~, poplat~, pouzit~, preved~, vraten~, poukazk~',
  eitherWay: 'zaokruhl~, vyrovnan~, saldo, zostat~, zapocit~',
  included: 'z toho, vratane, zahrn~',
  // The meter.
  reading: 'stav~',
  correction: 'prepocit~, prepocitac~, prepocitavac~, prepoct~, objemov~, koef, koeficient~, korekc~, faktor~',
  calorific: 'tepl~, vyhrevnost~, kwh m3',
  meter: 'plynomer~, meradl~, merac~',
  replaced: 'vymen~, demontaz~, montaz~, nov~ plynomer~, nov~ meradl~',
  taken: 'spotreb~, spotrebovali, odobrali, odber~, odobrat~, energ~, mnozstv~, dodan~',
  yearly:
    'rocn~ … mnozstv~, rocn~ … spotreb~, rocn~ … odber~, na … rok, za … rok, zmluvn~ mnozstv~, zazmluvnen~ mnozstv~, objednan~ mnozstv~',
  notOwn: 'priemer~, rovnak~, porovnatel~, predchadzajuc~, minul~, pasm~, hranic~, limit~, do$, nad$, od$',
  // The document.
  invoice: 'faktur~, vyuctovan~, vyuctovac~, danovy doklad, invoice',
  settlement: 'vyuctovan~, vyuctovac~, zuctovac~ faktur~',
  creditNote: 'dobropis, storno, stornovac~, credit note',
  correcting:
    'tarchopis, opravn~ … faktura, opravn~ … vyuctovanie, opravn~ … doklad, oprav~ zakladu dane, oprav~ faktury, oprav~ vyuctovania',
  advanceSheet:
    'kalkulacn~ list~, platobny kalendar, splatkovy kalendar, opakovan~ plnen~, opakovan~ dodan~, opakovan~ dodavk~, preddavkova faktura, zalohova faktura, proforma faktura, k prijatej platbe, oznamenie o … platb~, oznamenie o … preddav~, zmena … preddav~, zmena … platieb',
  forecast: 'predpokladan~, ocakavan~, planovan~, odhadovan~',
  otherYears:
    'porovnan~, histor~, vyvoj~, vlani, vlanajs~, minulorocn~, medzirocn~, predchadzajuc~ … obdob~, predchadzajuc~ … rok~, predosl~ … obdob~, predosl~ … rok~, minul~ … obdob~, minul~ … rok~',
  caption:
    'splatn~, splatnost~, datum~, termin~, mesiac~, obdob~, rok~, sum~, ciastk~, vysk~, spotreb~, odber, naklad~, cena, zaklad~, dan, dane, rozdiel~, zmena, aktualn~, sucasn~, tento, toto, predchadzajuc~, predosl~, minul~, fakturac~, variabilny, symbol, uhrad~, prijat~, porad~, dph, vs, eur, kwh, mwh, m3, s, bez, v, za, od, do, c',
  resumes: '^podrobn~, ^odberne miesto, ^rekapitulac~, ^strana, ^vyuctovan~, ^cislo plynomera',
  billedPeriod:
    'fakturacn~ obdob~, fakturovan~ … obdob~, zuctovac~ obdob~, vyuctovac~ obdob~, vyuctovan~ … obdob~, uctovan~ … obdob~, obdobie fakturacie, obdobie vyuctovania, obdobie dodavky, obdobie spotreby, obdobie odberu, billing period',
  otherPeriod: 'predchadzajuc~, minul~, platn~, platnost~, zmluv~, rozpis~, splatn~, splatnost~, vystav~',
  formerPrice: 'povodn~ cen~, star~ cen~, predchadzajuc~ cen~, predosl~ cen~, pred zmen~, cen~ … do$',
  product: '^produkt~, ^nazov produktu',
  tariff: 'tarif~, sadzb~, produkt~',
  point: '^odberne~ miest~, ^cislo odberneho miesta, ^adresa odberneho miesta, ^miesto spotreby, ^miesto odberu, ^om',
  // How a title, a heading or a line calls a fuel, and what is on no document but one that bills it.
  gas: 'plyn, plynu, plynom, plyne, gas, erdgas, gaspreis, erdgaspreis, foldgaz',
  gasMetered: 'plynomer~, spalovac~ tepl~, spaln~ tepl~',
  electricity: 'elektrin~, elektrick~ energ~, el energ~, silov~, jadrov~ fond~, systemove sluzby, electricity, strom',
  electricityMetered: 'elektromer~, istic~',
  otherGoods:
    '^teplo, za teplo, dodavk~ tepla, odber~ tepla, spotreb~ tepla, cen~ tepla, tepeln~ energ~, tepl~ … vod~, ^vykurovanie, ustredn~ kuren~, ^chlad, dodavk~ chladu, nabij~, nabijac~, dobij~, elektromobil~, vodne, stocne, pitn~ vod~, za vodu, dodavk~ vody, odber~ vody, heat, charging, water, wasser, trinkwasser, abwasser, schmutzwasser, fernwarme',
  otherGoodsMetered: 'vodomer~, merac~ tepla',
};
export type Sense = keyof typeof PHRASES;

/** What the customer is told to pay or will be sent, what the settlement comes to, and a mere difference. */
export const BALANCE = ['payable', 'returned', 'owed', 'overpaid', 'difference'] as const;

/** Words that decide nothing, but are as usual on an invoice as those above. */
const OTHER_WORDS = `
  cen~ sluzb~ sluzieb spojen~ suvisiac~ dodavatel~ odberatel~ premenliv~ cast~ sadzieb vernostn~
  nameran~ objem~ prepocet pociatocn~ zaciatocn~ konecn~ konc~ zaciat~ jednotk~ poloz~ platobn~ cisl~ dohodnut~ doklad~ nazov popis pocet
  omeskan~ vyhotoven~ symbol~ konstantn~ zakaznick~ dovod~ cyklick~ odhad~ odcit~ odchyl~
  system~ flexibilit~ bezpecnostn~ standard~ vykon~ pristup~ siet~ prevadzkovan~ stran~ domacnost~ maloodber~ podnikatel~
  hodnot~ ostatn~ prirazk~ priplat~ marz~ nakup~ spotrebic~ dna
  fixed variable monthly standing charge fee rate price energy amount period
  a aj s so z zo za na k ku v vo o od do po pre pri bez podla je sa nie ano vam prosim x r mj pod eic ico dic iban
  dane dani m
`;

const ENDING =
  '(?:o?k|[ae]?n|ovan)?(?:ov)?(?:a|e|i|o|u|y|ou|om|och|ho|mi|ami|ach|iach|ia|ie|iu|ii|iou|im|eho|emu|ej|ym|ych|ymi|ich)?';

function patternOf(phrases: readonly string[]): RegExp {
  const source = phrases.join('|').replaceAll('~', ENDING).replaceAll(' … ', ' (?:\\w+ ){0,2}');
  return new RegExp(`\\b(?:${source})\\b`);
}

const PATTERNS = Object.fromEntries(
  Object.entries(PHRASES).map(([sense, phrases]) => [sense, patternOf(phrases.split(', '))]),
) as Record<Sense, RegExp>;

/** Whether the words have any of these senses. */
export const says = (words: string, ...senses: Sense[]): boolean => senses.some((it) => PATTERNS[it].test(words));

/** Where the words first have that sense. Nowhere is infinitely far. */
export const placeOf = (words: string, sense: Sense): number => PATTERNS[sense].exec(words)?.index ?? Infinity;

const USUAL = patternOf([
  ...new Set([...Object.values(PHRASES), OTHER_WORDS].join().match(/[a-z\d]+~?/g)),
  '[dm][1-8]',
]);

/** Only these words may be quoted. */
export const isUsualWord = (word: string): boolean => /^[%€]$/.test(word) || USUAL.exec(word)?.[0] === word;
