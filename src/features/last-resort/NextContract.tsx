import type { ReactNode } from 'react';
import { ZERO } from '../../engine/basics/money.ts';
import { mayLackNetwork } from '../../engine/comparison/networkDoubt.ts';
import { isRough, type LastResort } from '../../engine/lastResort/lastResort.ts';
import { bringsRefund, type Contract, mayLoseAid, yearToBeat } from '../../engine/lastResort/switchingRefund.ts';
import { spanOf, totalOf } from '../../engine/prices/range.ts';
import { useFormat, useMessages } from '../../i18n/language.ts';
import { noticeMessages } from '../../i18n/messages/notices.ts';
import { word } from '../../i18n/wording.ts';
import { OwnRateFields } from '../../state/fields/pricingFields.tsx';
import { useField, useParameters, useSetTexts } from '../../state/form/LinkForm.tsx';
import { useCatalogue } from '../../state/useCatalogue.ts';
import { Fact, Facts } from '../../ui/Facts.tsx';
import { SelectField } from '../../ui/form/fields.tsx';
import { Note } from '../../ui/Note.tsx';
import { PriceAge } from '../../ui/prices/PriceAge.tsx';
import { Question } from '../../ui/Question.tsx';
import { AmountFact } from './Amount.tsx';
import { contractMessages } from './messages/contract.ts';
import { Rivals } from './Rivals.tsx';
import { Topic } from './Topic.tsx';
import type { Outlook } from './useOutlook.ts';

interface Props {
  supply: LastResort;
  contract: Contract;
}

/** What a household gets back if it goes on with SPP. */
export function Refund({ supply, contract }: Props): ReactNode {
  const t = useMessages(contractMessages);
  const wording = useMessages(noticeMessages);
  const format = useFormat();
  const catalogue = useCatalogue();
  const { offer, list, notices } = contract.year;
  const doubt = notices.find(({ code }) => code === 'implausible-rate');
  const notes = [
    (offer.own ? t.refundAssumes : t.refundBy)(format.text(list.name)),
    !bringsRefund(contract) && t.nothingBack,
    doubt && word(wording, doubt),
    mayLackNetwork(catalogue, offer, supply.scenario) && t.mayLackNetwork,
  ];
  return (
    <AmountFact
      supply={supply}
      name={list.kind === 'estimate' ? 'refund-estimate' : 'refund'}
      label={t.refund}
      value={contract.refund}
      span={spanOf(contract, ({ refund }) => refund)}
      note={notes.filter(Boolean).join(' ')}
    />
  );
}

function Choice({ outlook: { contracts, contract } }: { outlook: Outlook }): ReactNode {
  const t = useMessages(contractMessages);
  const format = useFormat();
  const field = useField('contract');
  const chosen = contract?.year.offer.id ?? '';
  const options = contracts.map(({ year }) => ({ value: year.offer.id, label: format.text(year.list.name) }));
  if (!contract) options.unshift({ value: '', label: '–' });
  const hint = field.value && field.value !== chosen ? t.unavailable : undefined;
  return (
    (options.length > 1 || hint) && <SelectField {...field} value={chosen} label={t.choice} {...{ options, hint }} />
  );
}

/** Typed rates that came from an old invoice are left out, until the visitor says that they are the new contract's. */
function OldRates({ outlook: { own, contracts } }: { outlook: Outlook }): ReactNode {
  const t = useMessages(contractMessages);
  const { ownYear } = useParameters('ownYear');
  const setTexts = useSetTexts();
  const leftOut = own.some(({ id }) => id === 'own') && !contracts.some(({ year }) => year.offer.id === 'own');
  if (!ownYear || !leftOut) return null;
  const answers = [{ label: t.ratesAreNew, give: () => setTexts({ ownYear: '' }) }];
  return <Question data-warning="old-price" text={t.oldRates(ownYear)} answers={answers} quiet />;
}

function Sums({ supply, contract }: Props): ReactNode {
  const t = useMessages(contractMessages);
  const wording = useMessages(noticeMessages);
  const { year } = contract;
  const refunded = supply.scenario.customer === 'household' && contract.sameSupplier;
  const remarks = year.notices.filter(({ code }) => code !== 'local-networks').map((notice) => word(wording, notice));
  return (
    <>
      {year.list.kind === 'estimate' && <Note>{t.estimate}</Note>}
      {mayLoseAid(supply, year) && <Note tone="warning">{t.losesAid}</Note>}
      <Facts>
        <Fact name="contract-gross" label={t.sameDays} value={contract.bill.gross} span={totalOf(contract, 'gross')} />
        <Fact
          name="contract-year"
          label={t.year}
          value={year.bill.gross}
          span={totalOf(year, 'gross')}
          note={remarks.join(' ')}
        />
        {refunded && !bringsRefund(contract) && <Refund supply={supply} contract={contract} />}
        {refunded && (
          <AmountFact
            supply={supply}
            name="year-to-beat"
            label={t.toBeat}
            value={yearToBeat(contract)}
            span={spanOf(contract, yearToBeat)}
            note={[t.toBeatNote, isRough(supply) && t.roughRefund].filter(Boolean).join(' ')}
          />
        )}
      </Facts>
      <p className="text-sm text-muted">{t.allGross}</p>
      {!year.offer.own && <PriceAge validFrom={year.list.validFrom} freshness={year.freshness} />}
    </>
  );
}

export function NextContract({ outlook }: { outlook: Outlook }): ReactNode {
  const t = useMessages(contractMessages);
  const format = useFormat();
  const { contract, supply } = outlook;
  const { customer } = supply.scenario;
  const household = customer === 'household';
  return (
    <Topic title={t.title}>
      {household && <p>{t.rule}</p>}
      <div className="grid gap-6 md:grid-cols-2 print:block">
        <fieldset className="min-w-0 space-y-3 print:hidden">
          <legend className="font-semibold">{t.prices[customer]}</legend>
          <div className="grid gap-3">
            <OwnRateFields />
          </div>
          <OldRates outlook={outlook} />
          <Choice outlook={outlook} />
        </fieldset>
        <div className="min-w-0 space-y-2">
          {contract && outlook.regulatedInstead && <Note>{t.unregulated(format.text(contract.year.list.name))}</Note>}
          {contract && <Sums supply={supply} contract={contract} />}
          {(!household || contract?.sameSupplier === false) && (
            <Facts>
              <Fact name="refund" label={t.refunded} value={ZERO} note={t.noRefund[customer]} />
            </Facts>
          )}
        </div>
      </div>
      {household && contract && <Rivals outlook={outlook} contract={contract} />}
    </Topic>
  );
}
