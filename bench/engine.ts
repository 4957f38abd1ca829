/** One offer's yearly bill with its twelve months, by the engine and by publicodes. */
import Engine, { type RawPublicodes } from 'publicodes';
import { bundledCatalogue, offersOf, quoteOffer, resolveScenario } from '../src/index.ts';
import { median } from './statistics.ts';

const TODAY = '2026-06-01';
const ROUNDS = 9;
/** Over all eight bands. The tenth of a kWh avoids exact half cents, which publicodes, in floats, may round down. */
const INPUTS = Array.from({ length: 200 }, (_, index) => Math.round(503 * 1.036 ** index) + 0.1);

const offer = offersOf(bundledCatalogue).find(({ id }) => id === 'spp-dpi')!;
const weights = bundledCatalogue.profiles.weights.heating;

/** The same household bill: the band, six rounded lines, VAT, and each month's gross (not made to add up). */
function rules(): RawPublicodes<string> {
  const { bands, tables } = offer.lists.find((list) => list.validFrom === '2026-05-01')!.schedules[0]!;
  const cents = (valeur: string) => ({ valeur, arrondi: '2 décimales' });
  const charges = tables.flatMap(({ component, rates }) =>
    (['fee', 'energy'] as const)
      .filter((kind) => rates.D1![kind])
      .map((kind) => ({
        kind,
        name: `${component} ${kind}`,
        values: bands.map(({ tariff }) => rates[tariff]![kind]!),
      })),
  );
  const rateOf = (values: string[]) =>
    new Set(values).size === 1
      ? values[0]
      : { variations: bands.map(({ upToKwh }, at) => ({ si: `kwh <= ${upToKwh}`, alors: values[at] })) };
  const sumOf = (kind: string) => ({
    somme: charges.filter((charge) => charge.kind === kind).map(({ name }) => `${name} rate`),
  });
  return {
    kwh: 0,
    ...Object.fromEntries(charges.map(({ name, values }) => [`${name} rate`, rateOf(values)])),
    ...Object.fromEntries(
      charges.map(({ name, kind }) => [name, cents(`${name} rate * ${kind === 'fee' ? 12 : 'kwh'}`)]),
    ),
    net: { somme: charges.map(({ name }) => name) },
    vat: cents('net * 0.23'),
    gross: 'net + vat',
    fees: sumOf('fee'),
    energies: sumOf('energy'),
    ...Object.fromEntries(
      weights.map((weight, at) => [`month${at}`, cents(`(fees + (energies * kwh * ${Number(weight) / 100})) * 1.23`)]),
    ),
  } as RawPublicodes<string>;
}

function microsecondsPerBill(bill: (kwh: number) => unknown): number {
  const start = performance.now();
  for (const kwh of INPUTS) bill(kwh);
  return ((performance.now() - start) * 1000) / INPUTS.length;
}

export function measureEngine(): { ours: number; publicodes: number } {
  const engine = new Engine(rules());
  const theirs = (kwh: number): number => {
    engine.setSituation({ kwh });
    weights.forEach((_, at) => engine.evaluate(`month${at}`));
    return engine.evaluate('gross').nodeValue as number;
  };
  const ours = (yearlyKwh: number) => {
    const scenario = resolveScenario(bundledCatalogue, { today: TODAY, yearlyKwh, profile: 'heating' });
    return quoteOffer(bundledCatalogue.taxes, offer, scenario).bill!.gross;
  };
  const unequal = INPUTS.filter((kwh) => ours(kwh).toFixed(2) !== theirs(kwh).toFixed(2));
  if (unequal.length > 0) throw new Error(`The totals differ at ${unequal.join(', ')} kWh`);
  const rounds = Array.from(
    { length: ROUNDS },
    () => [microsecondsPerBill(ours), microsecondsPerBill(theirs)] as const,
  );
  return { ours: median(rounds.map(([time]) => time)), publicodes: median(rounds.map(([, time]) => time)) };
}
