import { defineMessages } from '../../../i18n/wording.ts';

type Entry = [title: string, text: string];

export const methodMessages = defineMessages<{ steps: Entry[]; glossaryTitle: string; glossary: Entry[] }>({
  sk: {
    steps: [
      [
        'Tarifa',
        'Ročná spotreba určí pásmo a celé množstvo sa ocení jednou tarifou. Horná hranica do pásma ešte patrí. Každý cenník má vlastné pásma. Ak máte v zmluve inú tarifu, platí tá zo zmluvy.',
      ],
      [
        'Ročná suma',
        'Mesačné poplatky a odobraté kWh násobíme sadzbami bez DPH. Každý riadok zaokrúhlime na cent a zo súčtu vypočítame DPH. Firmám pripočítame spotrebnú daň, domácnosti ju neplatia.',
      ],
      [
        'Mesiace',
        'Spotrebu delíme na mesiace vlastným modelom: plynárenskými profilmi BDEW pri priemerných teplotách Bratislavy, Prešova a Žiliny. Model kúrenia sa po štvrťrokoch líši od nameranej spotreby slovenských domácností v roku 2025 najviac o 1,3 percentuálneho bodu. Model varenia overený nie je. Súčet mesiacov sedí s ročnou sumou na cent.',
      ],
      [
        'Ktoré ceny',
        'Ceny a dane platné dnes držíme dvanásť mesiacov. Nie je to predpoveď. V nastaveniach si zvolíte iný deň alebo ceny platné v jednotlivých dňoch. Ceny sa menia vždy v januári, preto cenník z minulého roka označíme ako možno neaktuálny.',
      ],
      [
        'Odhad bežnej dodávky',
        'Aktuálny bežný cenník pre domácnosti nemáme. S energopomocou vychádzame zo štátneho stropu pre SPP, bez nej z priemerných nákladov, ktoré pre rok 2026 zverejnil ÚRSO. Prepravu a skladovanie nepoznáme, preto ukazujeme rozpätie. Víťaza určíme, len ak sa rozpätia neprekrývajú. Presnejší výsledok dostanete so sadzbami zo svojej faktúry.',
      ],
      [
        'Z m³ na kWh',
        'Objem z plynomera vynásobíme objemovým prepočítacím číslom a zaokrúhlime na celé m³. Výsledok vynásobíme spaľovacím teplom a zaokrúhlime na celé kWh: desatiny 0 až 5 nadol, 6 až 9 nahor (vyhláška 269/2012 Z. z.).',
      ],
    ],
    glossaryTitle: 'Slovník',
    glossary: [
      ['Bežná dodávka', 'Dodávka podľa zmluvy, ktorú ste si vybrali.'],
      ['Posledná inštancia (DPI)', 'Núdzová dodávka od SPP najviac na šesť mesiacov, keď váš dodávateľ skončí.'],
      ['Tarifa D1 až D8, M1 až M8', 'Cenová skupina podľa ročnej spotreby. D je pre domácnosti, M pre menšie firmy.'],
      ['Odberné miesto', 'Jeden plynomer. Každé sa účtuje samostatne.'],
      ['Mesačný poplatok (FMS)', 'Platí sa za každý mesiac, aj keď plyn neodoberáte.'],
      ['Cena za kWh (SOP)', 'Platí sa za každú odobratú kilowatthodinu. 1 MWh je 1 000 kWh.'],
      [
        'Obchodník, distribúcia, preprava, skladovanie',
        'Štyri zložky ceny: samotný plyn, rozvod k vám, diaľkové plynovody a zásobníky.',
      ],
      [
        'Cenová ochrana',
        'Majú ju domácnosti s energopomocou a vybraní zraniteľní odberatelia, napríklad sociálne zariadenia.',
      ],
      ['Preddavok a vyúčtovanie', 'Pravidelná platba vopred a neskoršie dorovnanie podľa skutočnej spotreby.'],
      ['ÚRSO', 'Úrad pre reguláciu sieťových odvetví. Určuje regulované ceny a rieši spory.'],
    ],
  },
  en: {
    steps: [
      [
        'Tariff',
        'Yearly consumption picks the band, and one tariff prices the whole volume. The upper limit still belongs to the band. Each list has its own bands. If your contract names another tariff, that one applies.',
      ],
      [
        'Yearly total',
        'We multiply monthly fees and kWh by the rates without VAT. Each line is rounded to the cent, and VAT is worked out on their sum. Businesses pay excise; households do not.',
      ],
      [
        'Months',
        'We split consumption into months with our own model: the BDEW gas profiles at the mean temperatures of Bratislava, Prešov and Žilina. By quarter, the heating model is within 1.3 percentage points of what Slovak households used in 2025. The cooking model is unchecked. The months add up to the yearly total to the cent.',
      ],
      [
        'Which prices',
        'We hold today’s prices and taxes for twelve months. This is not a forecast. In the settings you can pick another day, or the prices in force on each day. Prices reset each January, so a list from an earlier year is marked as possibly outdated.',
      ],
      [
        'The regular-supply estimate',
        'We hold no current regular list for households. With energopomoc we start from the state’s cap for SPP; without it, from the average costs that ÚRSO published for 2026. We do not know transport and storage, so we show a range, and name a winner only where ranges do not overlap. The rates on your own bill give a better result.',
      ],
      [
        'From m³ to kWh',
        'The metered volume is multiplied by the correction number and rounded to whole m³. That is multiplied by the calorific value and rounded to whole kWh: tenths of 0 to 5 down, 6 to 9 up (Decree 269/2012).',
      ],
    ],
    glossaryTitle: 'Glossary',
    glossary: [
      ['Regular supply', 'Supply under a contract that you chose.'],
      ['Last resort (DPI)', 'Emergency supply by SPP for up to six months when your supplier fails.'],
      [
        'Tariffs D1 to D8, M1 to M8',
        'Price groups by yearly consumption. D is for households, M for small businesses.',
      ],
      ['Supply point', 'One meter. Each is billed by itself.'],
      ['Monthly fee (FMS)', 'Paid for each month, even if you take no gas.'],
      ['Price per kWh (SOP)', 'Paid for each kilowatt-hour taken. 1 MWh is 1,000 kWh.'],
      [
        'Trader, distribution, transport, storage',
        'The four parts of the price: the gas itself, the pipes to you, long-distance pipelines and reservoirs.',
      ],
      [
        'Price protection',
        'For households with energopomoc and for selected vulnerable customers, such as social facilities.',
      ],
      ['Advance and settlement', 'A regular payment ahead, and the later balancing against what was really used.'],
      ['ÚRSO', 'The Slovak regulator of network industries. It sets regulated prices and settles disputes.'],
    ],
  },
});
