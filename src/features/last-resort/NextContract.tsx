import type { ReactNode } from 'react';
import { type Contract, yearToBeat } from '../../engine/lastResort/switchingRefund.ts';
import { spanOf } from '../../engine/prices/range.ts';
import { useFormat, useMessages } from '../../i18n/language.ts';
import { noticeMessages } from '../../i18n/messages/notices.ts';
import { word } from '../../i18n/wording.ts';
import { OwnRateFields } from '../../state/fields/pricingFields.tsx';
import { useField } from '../../state/form/LinkForm.tsx';
import { Facts } from '../../ui/Facts.tsx';
import { SelectField } from '../../ui/form/fields.tsx';
import { Note } from '../../ui/Note.tsx';
import { PrintedFold } from '../../ui/PrintedFold.tsx';
import { ContractFact } from './ContractFact.tsx';
import { lastResortMessages } from './messages/screen.ts';
import { Rivals } from './Rivals.tsx';
import type { Outlook } from './useOutlook.ts';

function Choice({ outlook: { contracts, contract } }: { outlook: Outlook }): ReactNode {
  const t = useMessages(lastResortMessages).contract;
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

function Sums({ contract, household }: { contract: Contract; household: boolean }): ReactNode {
  const t = useMessages(lastResortMessages).contract;
  const wording = useMessages(noticeMessages);
  const { year } = contract;
  const nothingBack = spanOf(contract, ({ refund }) => refund).high.isZero();
  const remarks = year.notices.filter(({ code }) => code !== 'local-networks').map((notice) => word(wording, notice));
  return (
    <>
      {year.list.kind === 'estimate' && <Note>{t.estimate}</Note>}
      <Facts>
        <ContractFact name="contract-gross" label={t.sameDays} contract={contract} amount={({ bill }) => bill.gross} />
        {household && (
          <ContractFact
            label={t.refund}
            contract={contract}
            amount={({ refund }) => refund}
            note={nothingBack && t.nothingBack}
          />
        )}
        <ContractFact
          name="contract-year"
          label={t.year}
          contract={contract}
          amount={(end) => end.year.bill.gross}
          note={remarks.join(' ')}
        />
        {household && (
          <ContractFact
            name="year-to-beat"
            label={t.toBeat}
            contract={contract}
            amount={yearToBeat}
            note={t.toBeatNote}
          />
        )}
      </Facts>
      <p className="text-sm text-muted">{t.allGross}</p>
    </>
  );
}

export function NextContract({ outlook }: { outlook: Outlook }): ReactNode {
  const t = useMessages(lastResortMessages).contract;
  const format = useFormat();
  const { contract, supply } = outlook;
  const { customer } = supply.scenario;
  const household = customer === 'household';
  return (
    <PrintedFold title={t.title}>
      {household && <p>{t.rule}</p>}
      <div className="grid gap-6 md:grid-cols-2 print:block">
        <fieldset className="min-w-0 space-y-3 print:hidden">
          <legend className="font-semibold">{t.prices[customer]}</legend>
          <div className="grid gap-3">
            <OwnRateFields />
          </div>
          <Choice outlook={outlook} />
        </fieldset>
        <div className="space-y-2">
          {contract && outlook.regulatedInstead && <Note>{t.unregulated(format.text(contract.year.list.name))}</Note>}
          {contract && <Sums contract={contract} household={household} />}
        </div>
      </div>
      {household && contract && <Rivals outlook={outlook} contract={contract} />}
    </PrintedFold>
  );
}
