import { defineMessages } from '../../../i18n/wording.ts';

type Entry = [term: string, text: string];

export const glossaryMessages = defineMessages<{ title: string; entries: Entry[] }>({
  sk: {
    title: 'Slovník',
    entries: [
      ['Bežná dodávka', 'Dodávka podľa zmluvy, ktorú ste si vybrali.'],
      ['Regulovaná cena', 'Cena, ktorú schválil úrad ÚRSO. Neregulovanú si určuje dodávateľ sám.'],
      ['Viazanosť', 'Čas, na ktorý ste sa v zmluve zaviazali. Za skorší odchod môže byť pokuta.'],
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
        'Štátna pomoc: energopomoc a štátny strop ceny',
        'Štát obmedzí cenu obchodníka. Pri domácnostiach sa to volá energopomoc. Strop majú aj vybraní odberatelia, napríklad sociálne zariadenia.',
      ],
      [
        'Preddavok a vyúčtovanie',
        'Preddavok platíte vopred. Vyúčtovanie je faktúra za skutočnú spotrebu: nedoplatok doplatíte, preplatok vám vrátia.',
      ],
      ['ÚRSO', 'Úrad pre reguláciu sieťových odvetví. Určuje regulované ceny a rieši spory.'],
    ],
  },
  en: {
    title: 'Glossary',
    entries: [
      ['Regular supply', 'Supply under a contract that you chose.'],
      ['Regulated price', 'A price that ÚRSO has approved. An unregulated one is set by the supplier alone.'],
      ['Fixed term', 'The time for which a contract binds you. Leaving sooner may bring a penalty.'],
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
        'State aid: energopomoc and the state’s price cap',
        'The state limits the trader’s price. For households this is called energopomoc. Selected customers, such as social facilities, have a cap too.',
      ],
      [
        'Advance and settlement',
        'You pay advances ahead. The settlement is the invoice for what you really used: you pay an underpayment, or get an overpayment back.',
      ],
      ['ÚRSO', 'The Slovak regulator of network industries. It sets regulated prices and settles disputes.'],
    ],
  },
});
