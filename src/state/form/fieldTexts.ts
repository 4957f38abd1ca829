/** Between the link and what stands in the fields. There is one field for each parameter. */
import { townOf } from '../../catalogue/towns/loadTowns.ts';
import { Decimal } from '../../engine/basics/money.ts';
import { type Conversion, DEFAULT_CONVERSION, m3ToKwh } from '../../engine/consumption/m3ToKwh.ts';
import { TYPICAL_KWH } from '../../engine/consumption/typicalHomes.ts';
import { formats } from '../../i18n/wording.ts';
import { amountIn, type Consumption, readConsumption } from '../../input/consumption.ts';
import { readFields } from '../../input/readFields.ts';
import type { Problem } from '../../input/reading.ts';
import { OFFER_PARAMETERS } from '../link/ownParameters.ts';
import { type Link, PARAMETER_NAMES, type ParameterName, PARAMETERS } from '../link/parameters.ts';
import { offerTextsOf, readOfferTexts } from './offerTexts.ts';
import { pointsTextOf, readPoints } from './pointTexts.ts';

/** As typed. An empty field takes its default; `kwh` is in the unit of `unit`. */
export type FieldTexts = Record<ParameterName, string>;

export interface FormReading {
  /** Without the fields that have a problem. */
  link: Link;
  problems: Partial<Record<ParameterName, Problem>>;
  consumption?: Consumption;
}

/** The visitor's own correction number wins over the town's. */
export function conversionOf({ town, correction, calorific }: Link): Conversion {
  return {
    correction: new Decimal(correction ?? townOf(town)?.correction ?? DEFAULT_CONVERSION.correction),
    calorificValue: new Decimal(calorific ?? DEFAULT_CONVERSION.calorificValue),
  };
}

/** The town's table could not be fetched, and no number stands in for it. */
const lacksNumber = ({ town, correction }: Link): boolean => Boolean(town && !correction && !townOf(town));

export function fieldTextsOf(link: Link): FieldTexts {
  const format = formats[link.lang ?? 'sk'];
  const shown: Link = { ...link, correction: link.correction ?? townOf(link.town)?.correction };
  const entries = PARAMETER_NAMES.map((name) => {
    const value = shown[name] ?? '';
    return [name, value && PARAMETERS[name].rule ? format.typed(value) : value];
  });
  const kwh = new Decimal(link.kwh ?? TYPICAL_KWH.heating);
  const conversion = conversionOf(link);
  const amount = amountIn(link.unit ?? 'kwh', kwh, conversion);
  // The link's kWh are what is priced, so they stay kWh where no whole number of m³ gives them.
  const inexact = link.unit === 'm3' && (lacksNumber(link) || !m3ToKwh(amount, conversion).eq(kwh));
  const consumption = inexact ? { kwh: format.typed(kwh), unit: '' } : { kwh: format.typed(amount) };
  const points = pointsTextOf(link.points ?? '', format);
  return { ...(Object.fromEntries(entries) as FieldTexts), ...consumption, ...offerTextsOf(link, format), points };
}

/** The others are read in the unit that stands beside them. */
const PLAIN_FIELDS = Object.fromEntries(
  Object.entries(PARAMETERS).filter(([name]) => name !== 'kwh' && name !== 'points' && !(name in OFFER_PARAMETERS)),
);

export function readFieldTexts(texts: FieldTexts): FormReading {
  const [offer, plain] = [readOfferTexts(texts), readFields(texts, PLAIN_FIELDS)];
  const link: Link = { ...offer.values, ...plain.values };
  const problems: FormReading['problems'] = { ...offer.problems, ...plain.problems };
  if (lacksNumber(link)) problems.correction ??= { code: 'no-town-table' };
  // The town's number stands in its field, but the link has only a number that differs from it.
  const town = townOf(link.town);
  if (town && link.correction && new Decimal(link.correction).eq(town.correction)) delete link.correction;
  const { value: consumption, problem } = readConsumption(texts.kwh, link.unit ?? 'kwh', conversionOf(link));
  if (problem) problems.kwh = problem;
  else link.kwh = consumption.kwh.toFixed();
  const points = readPoints(texts.points, conversionOf(link));
  if (points.problem) problems.points = points.problem;
  else if (points.value) link.points = points.value;
  return { link, problems, consumption };
}
