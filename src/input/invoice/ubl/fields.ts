/** The fields of EN 16931 in UBL 2.1, found by their namespace and name, whatever prefix a file gives them. */
import { DOMParser, type Element, onErrorStopParsing } from '@xmldom/xmldom';
import { isDay, type Period } from '../../../engine/basics/calendar.ts';
import { Decimal } from '../../../engine/basics/money.ts';
import type { InvoiceProblem } from '../reading.ts';

export type { Element };

const UBL = 'urn:oasis:names:specification:ubl:schema:xsd:';
/** An invoice of as many lines as we take has far fewer. */
const MAX_TAGS = 60_000;
/** In characters: enough of a note to name a tariff or a point. */
const LONGEST_TEXT = 1000;

/** Thrown where a field is missing or is not what the standard says. */
export class BadField extends Error {}

/** The invoice's element, which an envelope may hold. A declaration of entities is refused, so nothing is ever fetched. */
export function invoiceIn(xml: string): Element | InvoiceProblem {
  if (xml.split('<', MAX_TAGS + 1).length > MAX_TAGS) return { code: 'invoice-too-long' };
  if (/<!(DOCTYPE|ENTITY)/i.test(xml)) return { code: 'other-xml' };
  try {
    const document = new DOMParser({ onError: onErrorStopParsing }).parseFromString(xml.trimStart(), 'text/xml');
    const has = (namespace: string, name: string): Element | undefined =>
      document.getElementsByTagNameNS(namespace, name)[0];
    return (
      has(`${UBL}Invoice-2`, 'Invoice') ??
      has(`${UBL}CreditNote-2`, 'CreditNote') ?? { code: has('*', 'CrossIndustryInvoice') ? 'cii' : 'other-xml' }
    );
  } catch {
    return { code: 'damaged-xml' };
  }
}

/** `path` is the names of children within each other, such as `Price/PriceAmount`. */
export function elementsAt(parent: Element, path: string): Element[] {
  const isNamed = ({ localName, namespaceURI }: Element, name: string): boolean =>
    localName === name && Boolean(namespaceURI?.startsWith(UBL));
  return path
    .split('/')
    .reduce(
      (found, name) => found.flatMap(({ children }) => [...children].filter((it) => isNamed(it, name))),
      [parent],
    );
}

export const textsAt = (parent: Element, ...paths: string[]): string[] =>
  paths
    .flatMap((path) => elementsAt(parent, path))
    .flatMap(({ textContent }) => textContent?.trim().slice(0, LONGEST_TEXT) || []);

export const textAt = (parent: Element, path: string): string | undefined => textsAt(parent, path)[0];

/** XML's decimals have a point and no grouping, in any country. */
export function numberAt(parent: Element, path: string): Decimal | undefined {
  const text = textAt(parent, path);
  if (text === undefined) return undefined;
  if (!/^[-+]?(\d{1,12}(\.\d{0,20})?|\.\d{1,20})$/.test(text)) throw new BadField(path);
  return new Decimal(text);
}

export function neededNumberAt(parent: Element, path: string): Decimal {
  const value = numberAt(parent, path);
  if (!value) throw new BadField(path);
  return value;
}

/** A date may be followed by its time zone. */
export function dayAt(parent: Element, path: string): string | undefined {
  const day = textAt(parent, path)?.replace(/(Z|[-+]\d\d:\d\d)$/, '');
  if (day !== undefined && !isDay(day)) throw new BadField(path);
  return day;
}

/** Either end may be left out, and is then that of `within`. */
export function periodIn(parent: Element, within?: Period): Period | undefined {
  const from = dayAt(parent, 'InvoicePeriod/StartDate') ?? within?.from;
  const to = dayAt(parent, 'InvoicePeriod/EndDate') ?? within?.to;
  return from && to ? { from, to } : undefined;
}
