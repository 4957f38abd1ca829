import type { ReactNode } from 'react';
import { isNoPrice, type NoPrice } from '../../../engine/basics/notices.ts';
import { type FormerRegulated, type SuppliedMonth, totalBilled } from '../../../engine/large/individual.ts';
import { freshnessOf } from '../../../engine/prices/offer.ts';
import { useFormat, useMessages } from '../../../i18n/language.ts';
import { noticeMessages } from '../../../i18n/messages/notices.ts';
import { word } from '../../../i18n/wording.ts';
import { useToday } from '../../../state/today.ts';
import { PriceAge } from '../../../ui/prices/PriceAge.tsx';
import { DraftFields } from '../common/DraftFields.tsx';
import { NetAndGross } from '../common/NetAndGross.tsx';
import { supplyMessages } from '../messages/lastResort.ts';
import type { SupplyFormState } from './SupplyForm.tsx';

interface Props {
  form: SupplyFormState;
  zse: FormerRegulated | NoPrice | undefined;
  lastResort: SuppliedMonth[];
}

export function FormerRegulatedCard({ form, zse, lastResort }: Props): ReactNode {
  const t = useMessages(supplyMessages);
  const notices = useMessages(noticeMessages);
  const format = useFormat();
  const today = useToday();
  return (
    <section className="card space-y-3">
      <h2 className="text-base">{t.zse}</h2>
      {!zse || isNoPrice(zse) ? (
        <p>{zse ? word(notices, zse) : t.zseNeeds}</p>
      ) : (
        <>
          <NetAndGross name="zse" amounts={totalBilled(zse.months)} />
          <p>{t.zseDifference(format.signedMoney(totalBilled(zse.months).net.minus(totalBilled(lastResort).net)))}</p>
          <PriceAge validFrom={zse.list.validFrom} freshness={freshnessOf(zse.offer, zse.list, today)} />
        </>
      )}
      <p className="text-sm text-muted">{t.zseText}</p>
      <DraftFields form={form} names={['storageRate', 'zseTransportRate']} />
    </section>
  );
}
