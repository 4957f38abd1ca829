import { expect, it } from 'vitest';
import { redacted } from './report.ts';

it.each([
  ['Dodávka plynu\t1. 1. 2026 – 31. 10. 2026\t9 791 kWh\t0,04310\t1 421,99 €'],
  ['Tarifa D2\t7 412\t0,978\t10\tmes.\tDPH 23 %'],
  ['Počiatočný stav 12345 m3, konečný stav 13 456, spotreba 1111'],
  ['Konečný stav\t104230\t15 390 16 402'],
  ['Prosím doplaťte 128,00 €\tZostáva uhradiť\tVrátime vám'],
  ['Nový preddavok\tStála platba\tStarší dlh\tKONEČNÝ STAV\tCena'],
])('keeps an invoice’s usual words and its figures: %j', (row) => {
  expect(redacted([row])).toBe(row);
});

it.each([
  ['Odberateľ: Dana Plynárová, Stará 318/12, 010 01 Vzorovce', 'Odberateľ: … ###/##, ### ## …'],
  ['Ganna Коваль\tganna.k@example.sk', '…\t…'],
  ['IBAN: SK31 1200 0000 1987 4263 7541', 'IBAN: … #### #### #### #### ####'],
  ['Variabilný symbol 6300000417\t40817263\t12 345 678', 'Variabilný symbol ##########\t########\t## ### ###'],
  ['+421 905 123 456\t850412/1234\t0905.123.456', '+### ### ### ###\t######/####\t####.###.###'],
  ['Dátum narodenia 12. 4. 2001', 'Dátum … ##. #. ####'],
  ['Lipová 7', '… #'],
  ['Odberateľ: Ján Nový, Dlhá 12', 'Odberateľ: … ##'],
  ['Nová\tDlhá 7\tKONEČNÁ EVA\tPeter Mesiac\tDlha 7', '…\t… #\t…\t…\t… #'],
  ['Konečný stav\t4410\tČíslo plynomera\t330841\tVS 123456', 'Konečný stav\t4410\tČíslo plynomera\t######\tVS ######'],
])('removes what is personal from %j', (row, left) => {
  expect(redacted([row])).toBe(left);
});
