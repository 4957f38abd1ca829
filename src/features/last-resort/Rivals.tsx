import type { ReactNode } from 'react';
import { mayLackNetwork } from '../../engine/comparison/networkDoubt.ts';
import { isRough, type LastResort } from '../../engine/lastResort/lastResort.ts';
import { type Contract, contractAfter, mayLoseAid, rivalLead } from '../../engine/lastResort/switchingRefund.ts';
import { asTraderOnly, typedOffer } from '../../engine/prices/offer.ts';
import type { PricedQuote } from '../../engine/prices/quote.ts';
import { certainPart, totalOf } from '../../engine/prices/range.ts';
import { useFormat, useMessages } from '../../i18n/language.ts';
import { fieldMessages } from '../../i18n/messages/fieldLabels.ts';
import { noticeMessages } from '../../i18n/messages/notices.ts';
import { terms } from '../../i18n/messages/terms.ts';
import { word } from '../../i18n/wording.ts';
import { AidEnds } from '../../state/controls/AidEnds.tsx';
import { useField, useFlag, useParameters } from '../../state/form/LinkForm.tsx';
import { useCatalogue } from '../../state/useCatalogue.ts';
import { Fact, Facts } from '../../ui/Facts.tsx';
import { Fold } from '../../ui/Fold.tsx';
import { CheckField, NumberField } from '../../ui/form/fields.tsx';
import { contractMessages } from './messages/contract.ts';
import type { Outlook } from './useOutlook.ts';

const RIVALS_SHOWN = 3;

interface RivalProps {
  supply: LastResort;
  year: PricedQuote;
  contract: Contract;
}

function Rival({ supply, year, contract }: RivalProps): ReactNode {
  const t = useMessages(contractMessages);
  const wording = useMessages(noticeMessages);
  const { about } = useMessages(terms);
  const format = useFormat();
  const catalogue = useCatalogue();
  const { offer, list } = year;
  const withNetwork =
    mayLackNetwork(catalogue, offer, supply.scenario) && contractAfter(catalogue.taxes, supply, asTraderOnly(offer));

  function verdict(): string {
    const lead = rivalLead(contract, year);
    if (!lead) return t.otherYears;
    const certain = certainPart(lead);
    if (certain.isZero()) return lead.exact ? t.tie : contract.year.range ? t.tooClose : t.unknown;
    const rough = contract.sameSupplier && isRough(supply);
    const whole = format.atLeast(certain.abs());
    const by = rough ? about(t.by(whole)) : lead.exact ? t.by(format.money(certain.abs())) : t.atLeastBy(whole);
    return t[certain.gt(0) ? 'rivalWins' : 'rivalLoses'][contract.sameSupplier ? 'spp' : 'other'](by);
  }

  return (
    <Fact
      name={offer.id === 'rival' ? 'rival-year' : undefined}
      label={format.text(list.name)}
      value={year.bill.gross}
      span={totalOf(year, 'gross')}
      note={
        <>
          <strong className="text-ink" data-warning={withNetwork ? 'network-missing' : undefined}>
            {withNetwork
              ? `${t.mayLackNetwork} ${t.withNetwork(format.span(totalOf(withNetwork.year, 'gross')))}`
              : verdict()}
          </strong>{' '}
          {mayLoseAid(supply, year) && t.losesAid} {year.notices.map((it) => word(wording, it)).join(' ')}
        </>
      }
    />
  );
}

/** The contract's first year, less any refund, against an offer typed here and the cheapest other suppliers. */
export function Rivals({ outlook, contract }: { outlook: Outlook; contract: Contract }): ReactNode {
  const t = useMessages(contractMessages);
  const { perMonth } = useMessages(fieldMessages);
  const { taxes } = useCatalogue();
  const {
    rivalFixed: fee,
    rivalRate: energy,
    rivalRegulated,
  } = useParameters('rivalFixed', 'rivalRate', 'rivalRegulated');
  const typed =
    fee && energy && typedOffer({ id: 'rival', name: t.rival, fee, energy, regulated: rivalRegulated === '1' });
  const warnedAbove = outlook.own.some(({ regulated }) => !regulated);
  const rivals = [
    ...(typed ? [contractAfter(taxes, outlook.supply, typed)!] : []),
    ...outlook.contracts.filter((other) => other !== contract && (other.year.offer.own || !other.sameSupplier)),
  ];
  const listOf = (some: Contract[]): ReactNode => (
    <Facts>
      {some.map(({ year }) => (
        <Rival key={year.offer.id} supply={outlook.supply} year={year} contract={contract} />
      ))}
    </Facts>
  );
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
      {rivals.length > 0 && listOf(rivals.slice(0, RIVALS_SHOWN))}
      {rivals.length > RIVALS_SHOWN && (
        <Fold title={t.moreRivals(rivals.length - RIVALS_SHOWN)}>{listOf(rivals.slice(RIVALS_SHOWN))}</Fold>
      )}
    </>
  );
}
