import type { Period } from '../../engine/basics/calendar.ts';
import type { Catalogue } from '../../engine/basics/catalogue.ts';
import { Decimal } from '../../engine/basics/money.ts';
import type { ScenarioInput } from '../../engine/consumption/scenario.ts';
import { compareBilled, type Finding } from '../../engine/invoice/causes.ts';
import { isPastArchive, type Unknown, unknownsOf } from '../../engine/invoice/complaint.ts';
import { expectedInvoice, type Invoice, type InvoiceInput, priceChangeDays } from '../../engine/invoice/invoice.ts';
import { isLastResort } from '../../engine/lastResort/lastResort.ts';
import type { Offer } from '../../engine/prices/offer.ts';
import { hasRange, type Ranged, withRange } from '../../engine/prices/range.ts';
import type { Link } from '../../state/link/parameters.ts';
import type { Refusal } from './messages/refusals.ts';
import { assumesConversion, meteringOf } from './request.ts';

export interface Check {
  /** With a range where its prices are our estimate. */
  invoice: Ranged<Invoice>;
  advances?: Decimal;
  billed?: Decimal;
  /** Only for a metered invoice at known prices: an estimate proves nothing about the amount billed. */
  finding?: Finding;
  /** What we assumed or lack that could explain a difference. */
  unknowns?: Unknown[];
  /** A finding is held back until the visitor says which list applies. */
  listInDoubt: boolean;
}

interface Subject {
  scenario: ScenarioInput;
  offer: Offer | undefined;
  period: Period;
  /** The visitor did not choose the offer. */
  guessed: boolean;
}

function invoiceOf(catalogue: Catalogue, link: Link, { scenario, offer, period }: Subject): Invoice | Refusal {
  const { removedFrom, removedTo } = link;
  const metering = meteringOf(link);
  if (!offer) return { code: 'need-list' };
  if (metering && 'code' in metering) return metering;
  if (!removedFrom !== !removedTo) return { code: 'need-removal' };
  const input: InvoiceInput = {
    scenario,
    offer,
    period,
    metering,
    meterRemoved: removedFrom && removedTo ? { from: removedFrom, to: removedTo } : undefined,
    lockedOn: isLastResort(offer) ? link.lockedOn : undefined,
    first: link.firstInvoice === '1',
  };
  const whole = expectedInvoice(catalogue, input);
  if ('code' in whole || !metering?.atChange) return whole;
  const day = link.changeOn ?? priceChangeDays(whole)[0];
  if (!day) return { code: 'need-change-day' };
  return expectedInvoice(catalogue, {
    ...input,
    metering: { ...metering, between: { day, reading: metering.atChange } },
  });
}

export function checkOf(catalogue: Catalogue, link: Link, subject: Subject): Check | Refusal {
  const invoice = invoiceOf(catalogue, link, subject);
  if ('code' in invoice) return invoice;
  const [advances, billed] = [link.advances, link.billed].map((text) => (text ? new Decimal(text) : undefined));
  if (invoice.rates.some(({ list }) => list.kind === 'estimate' || hasRange(list))) {
    const at = (offer: Offer): Invoice => invoiceOf(catalogue, link, { ...subject, offer }) as Invoice;
    return { invoice: withRange(invoice, invoice.input.offer, at), advances, billed, listInDoubt: false };
  }
  const comparable = billed !== undefined && invoice.input.metering !== undefined && !isPastArchive(invoice);
  const listInDoubt = comparable && subject.guessed;
  const finding = comparable && !listInDoubt ? compareBilled(catalogue, invoice, billed, advances) : undefined;
  const unknowns = finding?.verdict === 'different' ? unknownsOf(invoice, finding, assumesConversion(link)) : undefined;
  return { invoice, advances, billed, finding, listInDoubt, unknowns };
}
