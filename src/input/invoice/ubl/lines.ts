/** An e-invoice's lines, allowances and charges. */
import type { Period } from '../../../engine/basics/calendar.ts';
import { Decimal, ONE, sum, ZERO } from '../../../engine/basics/money.ts';
import type { LineComponent, LineUnit } from '../../../engine/invoice/printed/printed.ts';
import { plain } from '../../plain.ts';
import { RATE_DECIMALS } from '../lines/meanings.ts';
import { componentIn } from '../lines/names.ts';
import { BadField, type Element, elementsAt, neededNumberAt, numberAt, periodIn, textAt, textsAt } from './fields.ts';

export interface UblLine {
  /** Its name in plain letters, and all that it says in words, as written. */
  label: string;
  text: string;
  component?: LineComponent;
  period?: Period;
  per: LineUnit;
  quantity: string;
  rate: string;
  amount: string;
  /** In per cent, and whether that is the category of the standard and reduced rates. */
  percent: Decimal;
  taxed: boolean;
  /** It is one piece that refers to another document, as a deducted advance does to its invoice. */
  refers?: boolean;
}

/** The unit codes of UN/ECE Recommendation 20, each with its size in kWh, months or days. Any other counts pieces. */
const UNITS: Partial<Record<string, { per: LineUnit; size: number }>> = {
  KWH: { per: 'kwh', size: 1 },
  MWH: { per: 'kwh', size: 1000 },
  GWH: { per: 'kwh', size: 1_000_000 },
  MON: { per: 'month', size: 1 },
  QAN: { per: 'month', size: 3 },
  SAN: { per: 'month', size: 6 },
  ANN: { per: 'month', size: 12 },
  DAY: { per: 'day', size: 1 },
  WEE: { per: 'day', size: 7 },
};
const MOST_DETAILS = 10;
const PIECES = { per: 'once', size: 1 } as const;

function unitAt(line: Element, path: string): (typeof UNITS)[string] {
  const code = elementsAt(line, path)[0]?.getAttribute('unitCode');
  return code ? (UNITS[code.trim().toUpperCase()] ?? PIECES) : undefined;
}

function vatIn(parent: Element, category: string): Pick<UblLine, 'percent' | 'taxed'> {
  const id = textAt(parent, `${category}/ID`);
  if (!id) throw new BadField(`${category}/ID`);
  const taxed = id === 'S';
  return {
    taxed,
    percent: taxed ? neededNumberAt(parent, `${category}/Percent`) : (numberAt(parent, `${category}/Percent`) ?? ZERO),
  };
}

const labelOf = (text: string): string =>
  plain(text)
    .match(/[a-z][a-z\d]*/g)
    ?.join(' ') ?? '';

/** Those of a line have its VAT, and those of the whole invoice their own. */
function adjustmentsIn(parent: Element, within?: Pick<UblLine, 'percent' | 'taxed' | 'period'>): UblLine[] {
  return elementsAt(parent, 'AllowanceCharge').map((element) => {
    const isCharge = ['true', '1'].includes(textAt(element, 'ChargeIndicator') ?? '');
    const amount = neededNumberAt(element, 'Amount')
      .times(isCharge ? 1 : -1)
      .toFixed(2);
    const text = textAt(element, 'AllowanceChargeReason') ?? '';
    const label = labelOf(text);
    const component = componentIn(label) === 'excise' ? 'excise' : undefined;
    const vat = within ?? vatIn(element, 'TaxCategory');
    return { ...vat, label, text, component, per: 'once', quantity: '1', rate: amount, amount };
  });
}

/** A line's amount includes its own allowances and charges, which follow it here as lines. Its price is already net. */
function linesIn(line: Element, whole: Period | undefined): UblLine[] {
  const counted = line.localName === 'CreditNoteLine' ? 'CreditedQuantity' : 'InvoicedQuantity';
  const unit = unitAt(line, counted) ?? PIECES;
  const baseUnit = unitAt(line, 'Price/BaseQuantity') ?? unit;
  const base = (numberAt(line, 'Price/BaseQuantity') ?? ONE).times(baseUnit.size);
  if (baseUnit.per !== unit.per || base.lte(0)) throw new BadField('Price/BaseQuantity');
  const quantity = neededNumberAt(line, counted).times(unit.size);
  const byMwh = unit.per === 'kwh' && base.gte(UNITS.MWH!.size);
  const rate = neededNumberAt(line, 'Price/PriceAmount')
    .times(byMwh ? UNITS.MWH!.size : 1)
    .div(base);

  const common = { ...vatIn(line, 'Item/ClassifiedTaxCategory'), period: periodIn(line, whole) };
  const adjustments = adjustmentsIn(line, common);
  const amount = neededNumberAt(line, 'LineExtensionAmount').minus(
    sum(adjustments.map((it) => new Decimal(it.amount))),
  );
  const label = labelOf(textAt(line, 'Item/Name') ?? '');
  const details = textsAt(line, 'Item/Name', 'Item/Description', 'Note', 'Item/AdditionalItemProperty/Value');
  const point = textAt(line, 'DocumentReference/ID');
  const own: UblLine = {
    ...common,
    label,
    text: (point ? [`OM ${point}`, ...details] : details).slice(0, MOST_DETAILS).join('\t'),
    component: componentIn(label),
    refers:
      quantity.abs().eq(1) && ['DocumentReference', 'BillingReference'].some((it) => elementsAt(line, it).length > 0),
    per: byMwh ? 'mwh' : unit.per,
    quantity: quantity.abs().toDecimalPlaces(RATE_DECIMALS).toFixed(),
    rate: rate
      .times(quantity.lt(0) ? -1 : 1)
      .toDecimalPlaces(RATE_DECIMALS)
      .toFixed(),
    amount: amount.toFixed(2),
  };
  return [own, ...adjustments];
}

export function linesOf(invoice: Element): UblLine[] {
  const lines = elementsAt(invoice, `${invoice.localName}Line`).flatMap((line) => linesIn(line, periodIn(invoice)));
  return [...lines, ...adjustmentsIn(invoice)];
}
