/** The words that invoices use for their figures. No name or address is among them, so only these may be quoted. */

const STEMS = `
  cen sluzb sluzieb spojen suvisiac obchodnik dodavk dodavatel odberatel distribuc distribucn preprav prepravn skladovan
  uskladnen spotreb spotrebn spotrebovan fixn variabiln pevn pohybliv premenliv zlozk cast mesacn mesiac rocn denn sadzb
  sadzieb odobrat plyn zemn stal pausal pausaln plat platb platieb platobn poplatk poplatok zlav bonus vernostn upomienk komodit
  zaklad celkov sum zaplaten uhrad uhraden neuhraden prijat preddavk preddavok preddavkov zaloh zalohov nedoplatk nedoplatok
  preplatk preplatok doplatok vraten faktur fakturac fakturacn fakturovan zuctovac vyuctovac vyuctovan uctovan obdob tarif
  tarifn adresn energ energopomoc kompenzovan kompenzac stav nameran objem objemov prepocet prepocitan prepocitac
  prepocitavac cisl koeficient spalovac spaln tepl pociatocn zaciatocn konecn konc zaciatk odber odbern miest mnozstv dodan
  jednotk jednotkov polozk nazov popis pocet rozpis podrobn rekapitulac rozdiel vysledok medzisucet sucet urok omeskan
  zaokruhlen dlh dlzn starsi predchadzajuc minul nasledujuc buduc dalsi porovnan priemern predpokladan zmluvn zmluv dohodnut
  naklad uspor rozhodnut regulovan zdruzen datum vyhotoven vystaven splatnost symbol konstantn zakaznick plynomer elektromer
  meradl meran odpocet odpoct dovod zmen cyklick odhad oprav opravn dobropis storn povodn kalkulacn kalkulac kalendar
  opakovan plnen elektrin elektrick silov system systemov strat odchylk flexibilit bezpecnostn standard kapacit vykon pristup
  siet sietov prevadzkovan poisten asistencn doplnkov servis oslob osloboden stran produkt domacnost maloodber podnikatel
  rok dn pridan hodnot ostatn doklad danov zakladn prirazk priplatok marz nakup vratan spotrebic
  supply trader distribution transport transmission storage excise fixed variable monthly standing charge fee rate price
  energy total amount invoice period advance
`;
const ENDINGS = 'a|e|i|o|u|y|ou|om|ov|och|mi|ami|ach|ia|ie|iu|ii|iou|im|eho|emu|ej|ym|ych|ymi|ich';
const WHOLE_WORDS = `
  a aj s so z zo za na k ku v vo o od do po pre pri bez podla je sa nie ano x c r ks mj om pod eic ico dic iban vs dan dane dani danou
  dph urso spolu celkom novy nove novej den mes kwh mwh m m3 ct eur fms sop gas vat net % €
`;

const listed = (words: string): string => words.trim().split(/\s+/).join('|');
const USUAL = new RegExp(`^((${listed(STEMS)})(${ENDINGS})?|${listed(WHOLE_WORDS)}|[dm][1-8])$`);

/** `word` is in lower case, without diacritics. */
export const isUsualWord = (word: string): boolean => USUAL.test(word);
