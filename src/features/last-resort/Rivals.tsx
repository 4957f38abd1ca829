import type { ReactNode } from 'react';
import { type Contract, contractAfter, rivalLead } from '../../engine/lastResort/switchingRefund.ts';
import { typedOffer } from '../../engine/prices/offer.ts';
import type { PricedQuote } from '../../engine/prices/quote.ts';
import { certainPart, totalOf } from '../../engine/prices/range.ts';
import { useFormat, useMessages } from '../../i18n/language.ts';
import { fieldMessages } from '../../i18n/messages/fieldLabels.ts';
import { noticeMessages } from '../../i18n/messages/notices.ts';
import { word } from '../../i18n/wording.ts';
import { AidEnds } from '../../state/controls/AidEnds.tsx';
import { useField, useFlag, useLink } from '../../state/form/LinkForm.tsx';
import { useCatalogue } from '../../state/useCatalogue.ts';
import { Fact, Facts } from '../../ui/Facts.tsx';
import { CheckField, NumberField } from '../../ui/form/fields.tsx';
import { lastResortMessages } from './messages/screen.ts';
import type { Outlook } from './useOutlook.ts';

function Rival({ year, contract }: { year: PricedQuote; contract: Contract }): ReactNode {
  const t = useMessages(lastResortMessages).contract;
  const wording = useMessages(noticeMessages);
  const format = useFormat();
  const lead = rivalLead(contract, year);
  const certain = certainPart(lead);
  const amount = lead.exact ? format.money(certain.abs()) : format.atLeast(certain.abs());
  const level = lead.exact ? t.tie : t.tooClose;
  const verdict = certain.isZero() ? level : (certain.gt(0) ? t.rivalWins : t.rivalLoses)(amount, !lead.exact);
  return (
    <Fact
      name={year.offer.id === 'rival' ? 'rival-year' : undefined}
      label={format.text(year.list.name)}
      value={year.bill.gross}
      span={totalOf(year, 'gross')}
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
  const { rivalFixed: fee, rivalRate: energy, rivalRegulated } = useLink().link;
  const typed =
    fee && energy && typedOffer({ id: 'rival', name: t.rival, fee, energy, regulated: rivalRegulated === '1' });
  const warnedAbove = outlook.own.some(({ regulated }) => !regulated);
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
        <CheckField {...useFlag('rivalRegulated')} label={t.rivalRegulated} />
      </fieldset>
      {!typed && (fee || energy) && <p className="text-sm text-muted">{t.rivalIncomplete}</p>}
      {typed && !warnedAbove && <AidEnds scenario={outlook.supply.scenario} offers={[typed]} />}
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
