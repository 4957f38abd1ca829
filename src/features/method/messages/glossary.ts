import { defineMessages } from '../../../i18n/wording.ts';

type Entry = [term: string, text: string];

export const glossaryMessages = defineMessages<{ title: string; entries: Entry[] }>({
  sk: {
    title: 'Slovník',
    entries: [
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
    title: 'Glossary',
    entries: [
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
