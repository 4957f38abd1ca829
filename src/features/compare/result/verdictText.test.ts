import { expect, it } from 'vitest';
import { bundledCatalogue } from '../../../catalogue/bundled.ts';
import { compare } from '../../../engine/comparison/compare.ts';
import { typedOffer } from '../../../engine/prices/offer.ts';
import { en } from '../../../i18n/format.ts';
import { resultOf } from './result.ts';
import { verdictOf } from './verdictText.ts';

function verdict(input, own = []) {
  const comparison = compare(bundledCatalogue, { today: '2026-12-17', yearlyKwh: 15000, ...input }, own);
  return verdictOf(resultOf(comparison, 'gross', en));
}

it('gives a household the estimate, and last resort as a risk', () => {
  // 1 434.04 − 1 202.82
  expect(verdict({}).sentence).toMatch(/estimate.*€1,202\.82.*failed.*€231\.22 more/);
});

it('does not tempt a business with last resort, although it is cheaper', () => {
  const { sentence, caveats } = verdict({ customer: 'business' });
  expect(sentence).toMatch(/only price.*ZSE.*€2,312\.60 with VAT\.$/);
  expect(caveats.join()).toContain('may be outdated');
});

it('recommends nothing where nothing can be bought', () => {
  expect(verdict({ protected: true }).sentence).toContain('recommend nothing');
});

it('sets an own offer against the estimate, not the archive', () => {
  const own = typedOffer({ id: 'own', name: 'Mine', fee: '7.22', energy: '0.0594' });
  expect(verdict({}, [own]).sentence).toMatch(
    /“Mine” is the lowest.*€1,202\.50.*€0\.32 less than “Regular supply \(estimate\)”/,
  );
});

it('warns of the surcharge beside a tariff below the band', () => {
  expect(verdict({ customer: 'business', tariff: 1 }).caveats.join()).toContain('surcharge');
});

it('doubts a winner that looks like the trader’s part alone', () => {
  const caveats = (energy) =>
    verdict({}, [typedOffer({ id: 'own', name: 'Mine', fee: '1.50', energy })]).caveats.join();
  expect(caveats('0.0507')).toContain('includes distribution');
  expect(caveats('0.0630')).not.toContain('includes distribution');
});
