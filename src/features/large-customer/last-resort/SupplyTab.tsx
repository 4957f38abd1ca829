import type { ReactNode } from 'react';
import { Decimal } from '../../../engine/basics/money.ts';
import { isNoPrice } from '../../../engine/basics/notices.ts';
import {
  formerRegulatedAtZse,
  individualLastResort,
  tariffGroupOf,
  totalBilled,
} from '../../../engine/large/individual.ts';
import { useFormat, useMessages } from '../../../i18n/language.ts';
import { noticeMessages } from '../../../i18n/messages/notices.ts';
import { word } from '../../../i18n/wording.ts';
import type { SupplyDraft } from '../../../input/large/draft.ts';
import { supplyFieldsFor } from '../../../input/large/fieldRules.ts';
import { readSupply } from '../../../input/large/readSupply.ts';
import { useCatalogue } from '../../../state/useCatalogue.ts';
import { Announcement } from '../../../ui/Announcement.tsx';
import { NamedFigure } from '../../../ui/Facts.tsx';
import { citeSupply } from '../citations.ts';
import { Example } from '../common/Example.tsx';
import { Faults } from '../common/Faults.tsx';
import { supplyMessages } from '../messages/lastResort.ts';
import { largeMessages } from '../messages/screen.ts';
import { Deposit } from './Deposit.tsx';
import { FormerRegulatedCard } from './FormerRegulatedCard.tsx';
import { SupplyCost } from './SupplyCost.tsx';
import { SupplyForm, type SupplyFormState } from './SupplyForm.tsx';
import { SupplyMonths } from './SupplyMonths.tsx';
import { useSupplyDraft } from './useSupplyDraft.ts';

export function SupplyTab({ saved }: { saved: SupplyDraft }): ReactNode {
  const t = useMessages(supplyMessages);
  const notices = useMessages(noticeMessages);
  const { result } = useMessages(largeMessages);
  const format = useFormat();
  const catalogue = useCatalogue();
  const editor = useSupplyDraft(saved);
  const { draft } = editor;
  const { supply, values, problems, period, faults } = readSupply(draft, catalogue.profiles);
  const form: SupplyFormState = {
    fields: supplyFieldsFor(draft.texts),
    texts: draft.texts,
    problems,
    setTexts: (typed) => editor.set('texts', typed),
  };
  const priced = supply && individualLastResort(supply, catalogue.taxes, citeSupply);
  const months = priced && !isNoPrice(priced) ? priced : undefined;
  const { storageRate, zseTransportRate, yearlyKwh } = values;
  const zse =
    supply && storageRate && !problems.zseTransportRate
      ? formerRegulatedAtZse(
          supply,
          { storageRate, transportRate: zseTransportRate ?? supply.transportRate },
          catalogue,
          citeSupply,
        )
      : undefined;
  const group = yearlyKwh && !problems.yearlyKwh && tariffGroupOf(new Decimal(yearlyKwh));
  const noPrice = priced && isNoPrice(priced) ? word(notices, priced) : '';
  const spoken = supply && months && `${t.cost(format.period(supply))}: ${format.money(totalBilled(months).net)}`;
  return (
    <>
      <p>{t.intro}</p>
      <Announcement text={spoken ?? noPrice} />
      <Example shown={draft.invented} onToggle={editor.toggleExample} />
      <div className="grid items-start gap-4 md:grid-cols-2">
        <SupplyForm form={form} editor={editor} period={period} />
        <div className="min-w-0 space-y-4">
          <section aria-label={result} className="card space-y-3">
            {group && (
              <NamedFigure as="p" name="group" value={String(group)} className="badge">
                {t.group(group)}
              </NamedFigure>
            )}
            <Faults faults={faults} attempted={Object.keys(saved.texts).length > 0} />
            {noPrice && <p>{noPrice}</p>}
            {supply && months && <SupplyCost supply={supply} months={months} />}
          </section>
          {months && <FormerRegulatedCard form={form} zse={zse} lastResort={months} />}
        </div>
      </div>
      {months && (
        <SupplyMonths months={months} zse={zse && !isNoPrice(zse) ? zse.months : undefined} invented={draft.invented} />
      )}
      {supply && <Deposit form={form} supply={supply} values={values} />}
    </>
  );
}
