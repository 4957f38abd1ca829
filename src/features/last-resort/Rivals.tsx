import type { ReactNode } from 'react';
import { useCatalogue } from '../../state/useCatalogue.ts';
import { useField, useLink } from '../../state/form/LinkForm.tsx';
import { typedOffer } from '../../engine/prices/offer.ts';
import type { PricedQuote } from '../../engine/prices/quote.ts';
import { type Contract, contractAfter, yearToBeat } from '../../engine/lastResort/switchingRefund.ts';
import { useFormat, useMessages } from '../../i18n/language.ts';
import { word } from '../../i18n/wording.ts';
import { fieldMessages } from '../../i18n/messages/fieldLabels.ts';
import { lastResortMessages } from './messages/screen.ts';
import { noticeMessages } from '../../i18n/messages/notices.ts';
import { Fact, Facts } from '../../ui/Facts.tsx';
import { NumberField } from '../../ui/form/fields.tsx';
import type { Outlook } from './useOutlook.ts';

function Rival({ year, contract }: { year: PricedQuote; contract: Contract }): ReactNode {
  const t = useMessages(lastResortMessages).contract;
  const wording = useMessages(noticeMessages);
  const format = useFormat();
  const lead = yearToBeat(contract).minus(year.bill.gross);
  const verdict = lead.isZero() ? t.tie : (lead.gt(0) ? t.rivalWins : t.rivalLoses)(format.money(lead.abs()));
  return (
    <Fact
      name={year.offer.id === 'rival' ? 'rival-year' : undefined}
      label={format.text(year.list.name)}
      value={year.bill.gross}
      note={
        <>
          <strong className="text-ink">{verdict}</strong> {year.notices.map((it) => word(wording, it)).join(' ')}
        </>
      }
    />
  );
}

/** The first year with SPP, less the refund, against an offer typed here and the visitor's other offers. */
export function Rivals({ outlook, contract }: { outlook: Outlook; contract: Contract }): ReactNode {
  const t = useMessages(lastResortMessages).contract;
  const { perMonth } = useMessages(fieldMessages);
  const { taxes } = useCatalogue();
  const { rivalFixed: fee, rivalRate: energy } = useLink().link;
  const typed = fee && energy && typedOffer({ id: 'rival', name: t.rival, fee, energy });
  const rivals = [
    ...(typed ? [contractAfter(taxes, outlook.supply, typed)!] : []),
    ...outlook.contracts.filter((other) => other !== contract && other.year.list.kind !== 'estimate'),
  ];
  return (
    <>
      <fieldset className="grid min-w-0 gap-3 sm:grid-cols-2 print:hidden">
        <legend className="mb-2 font-semibold">{t.rival}</legend>
        <NumberField {...useField('rivalFixed')} label={t.rivalFee} unit={perMonth} />
        <NumberField {...useField('rivalRate')} label={t.rivalRate} unit="€/kWh" />
      </fieldset>
      {!typed && (fee || energy) && <p className="text-sm text-muted">{t.rivalIncomplete}</p>}
      {rivals.length > 0 && (
        <Facts>
          {rivals.map(({ year }) => (
            <Rival key={year.offer.id} year={year} contract={contract} />
          ))}
        </Facts>
      )}
    </>
  );
}
