import type { ReactNode } from 'react';
import { yearOf } from '../../../../engine/basics/calendar.ts';
import type { Audit } from '../../../../engine/invoice/printed/audit.ts';
import type { LatestRates } from '../../../../engine/invoice/printed/latestRates.ts';
import { useFormat, useMessages } from '../../../../i18n/language.ts';
import { useLink } from '../../../../state/form/LinkForm.tsx';
import { completeOffer, offerTextsOf } from '../../../../state/form/offerTexts.ts';
import { MAX_OFFERS, parseOffers } from '../../../../state/link/ownParameters.ts';
import { auditMessages } from '../../messages/audit.ts';

const isFromInvoice = (name = ''): boolean =>
  Object.values(auditMessages).some(({ offerName }) => name.startsWith(offerName('')));

/** Makes the latest rates the current offer and the invoice's kWh the year, and opens the comparison. */
export function CompareButton({ audit, rates }: { audit: Audit; rates: LatestRates }): ReactNode {
  const t = useMessages(auditMessages);
  const format = useFormat();
  const { link, problems, setTexts } = useLink();
  const { scenario, period, kwh } = audit;
  const yearlyKwh = scenario.yearlyKwh.round();

  function compare(): void {
    // An offer that the visitor typed is what they came to compare, so it moves over and stays.
    const typed = completeOffer({ values: link, problems });
    const others = link.offers ? parseOffers(link.offers)! : [];
    const kept = typed && !isFromInvoice(typed.ownName) && others.length < MAX_OFFERS;
    const offer = {
      ownName: t.offerName(format.day(period.to)),
      ownFixed: rates.fee.toFixed(),
      ownRate: rates.energy.toFixed(),
      ownTrader: rates.traderOnly ? '1' : undefined,
      ownRegulated: scenario.protected ? '1' : undefined,
    } as const;
    setTexts({
      ...offerTextsOf(offer, format),
      ...(kept && { offers: JSON.stringify([...others, { ...typed, ownName: typed.ownName ?? t.typedOffer }]) }),
      ...(rates.exciseExempt !== undefined && { exciseExempt: rates.exciseExempt ? '1' : '' }),
      ...{ current: 'own', kwh: format.typed(yearlyKwh), unit: '', measuredDays: '', view: '', from: '', to: '' },
    });
  }

  const price = `${format.money(rates.fee, 2, 4)}/${t.month} + ${format.energyRate(rates.energy)}`;
  const notes = [
    t.latest(price, format.quantity(yearlyKwh, 'kWh')),
    !yearlyKwh.eq(kwh.round()) && t.scaled,
    rates.traderOnly && t.traderOnly,
    yearOf(period.to) < yearOf(scenario.today) && t.oldRates(yearOf(period.to)),
  ];
  return (
    <div className="space-y-1 print:hidden">
      <button type="button" className="button button-primary w-full" onClick={compare}>
        {t.compare}
      </button>
      <p className="text-sm text-muted">{notes.filter(Boolean).join(' ')}</p>
    </div>
  );
}
