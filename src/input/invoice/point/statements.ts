/** What a point's own rows and the shared ones say in words, and what the other parts take of the totals. */
import { addUp, eurosOf, netOf, OTHER_RATES, STANDARD_RATES, vatOf, vatSlack } from '../amounts/vat.ts';
import { type Part, without } from '../document/parts.ts';
import { quote } from '../text/report.ts';
import { type Document, excerptOf, type Span } from '../text/tokens.ts';
import type { Accounted, Entries, PlacedLine } from './accounted.ts';
import { findAid } from './aid.ts';
import { findNextAdvance, findYearlyKwh } from './forecast.ts';
import { findCustomer, findTariff, isFromSpp } from './heading.ts';

function vatAt(lines: readonly PlacedLine[], percent: number): number {
  const rates = [...new Set(lines.map(({ vat }) => vat))];
  return addUp(rates.map((own) => vatOf(netOf(lines.filter(({ vat }) => vat === own)), own ?? percent)));
}

/** Electricity may have a rate of VAT of its own, which must then fit. */
export function restOf({ parts, sums: { billedVat } }: Accounted, part: Part<PlacedLine>): Entries {
  const others = parts.filter((it) => it !== part);
  if (others.length === 0) return {};
  const rest = others.flatMap(({ lines }) => lines);
  const allGas = others.every(({ fuel }) => fuel === 'gas');
  const [best] = STANDARD_RATES.flatMap((standard) =>
    (allGas ? [standard] : [standard, ...OTHER_RATES]).map((percent) => {
      const vat = vatAt(rest, percent);
      return { vat, miss: Math.abs(vat + vatAt(part.lines, standard) - (billedVat?.cents ?? 0)) };
    }),
  ).sort((a, b) => a.miss - b.miss);
  const known = billedVat && (allGas || best!.miss <= vatSlack(rest.length + part.lines.length));
  return { restNet: [eurosOf(netOf(rest))], restVat: [known ? eurosOf(best!.vat) : undefined] };
}

export function statementsOf({ whole, bill, parts }: Accounted, part: Part<PlacedLine>, lines: PlacedLine[]): Entries {
  const shared = without(whole, parts, part);
  const own = parts.length > 1 ? excerptOf(whole, ({ id }) => part.rows.has(id)) : shared;
  const said = <Found extends Span>(find: (document: Document) => Found | undefined, among = [own, shared]) =>
    among.flatMap((document) => {
      const found = find(document);
      return found ? { ...found, source: quote(document, found) } : [];
    })[0];

  const tariff = said(findTariff);
  const kind = said(findCustomer);
  const yearly = said(findYearlyKwh, parts.filter(({ fuel }) => fuel === 'gas').length > 1 ? [own] : undefined);
  // One advance is set for all the parts of an invoice together.
  const advance = parts.length === 1 ? said(findNextAdvance, [whole]) : undefined;
  const aid = findAid(whole, lines, new Set(lines.map(({ row }) => bill.rows[row]!.id)));
  const paysExcise = lines.some(({ component }) => component === 'excise');
  return {
    tariff: [tariff?.value.group, tariff?.source],
    customer: tariff?.value.customer
      ? [tariff.value.customer, tariff.source]
      : [kind?.value ?? (paysExcise ? 'business' : undefined), kind?.source],
    protected: [aid && (aid.aided ? '1' : '0'), aid?.span && quote(whole, aid.span)],
    fromSpp: [isFromSpp(whole) ? '1' : undefined],
    printedYearKwh: [yearly?.value.toString(), yearly?.source],
    nextAdvance: [advance?.amount, advance?.source],
    nextAdvanceCount: [advance?.count?.toString()],
    nextAdvanceDays: [advance?.dueDays?.join(',')],
  };
}
