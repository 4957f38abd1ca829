import type { ReactNode } from 'react';
import { type PriceList, UNDATED } from '../../engine/basics/catalogue.ts';
import { freshnessOf, type Offer } from '../../engine/prices/offer.ts';
import { vatRateOn } from '../../engine/prices/taxes.ts';
import { useFormat, useMessages } from '../../i18n/language.ts';
import { terms } from '../../i18n/messages/terms.ts';
import { useToday } from '../../state/today.ts';
import { useCatalogue } from '../../state/useCatalogue.ts';
import { Fold } from '../../ui/Fold.tsx';
import { PriceAge } from '../../ui/prices/PriceAge.tsx';
import { Changes } from './Changes.tsx';
import { EstimateNote } from './EstimateNote.tsx';
import { priceListMessages } from './messages/screen.ts';
import { ScheduleTables } from './ScheduleTables.tsx';

function Version({ offer, list }: { offer: Offer; list: PriceList }): ReactNode {
  const t = useMessages(priceListMessages);
  const format = useFormat();
  const today = useToday();
  const { source, validFrom, schedules } = list;
  const vatRate = vatRateOn(useCatalogue().taxes, validFrom === UNDATED ? today : validFrom);
  return (
    <div className="space-y-4">
      <div>
        <PriceAge validFrom={validFrom} freshness={freshnessOf(offer, list, today)} />
        <p className="text-sm text-muted">
          {useMessages(terms).source}:{' '}
          {source.url ? (
            <a href={source.url} target="_blank" rel="noreferrer" className="link">
              {format.text(source.title)}
            </a>
          ) : (
            format.text(source.title)
          )}
        </p>
      </div>
      <EstimateNote list={list} />
      <div className={`grid gap-x-10 gap-y-2 ${schedules.length > 1 ? 'lg:grid-cols-2' : 'max-w-2xl'}`}>
        {schedules.map((schedule) => (
          <ScheduleTables key={schedule.customer} schedule={schedule} vatRate={vatRate} />
        ))}
      </div>
      {vatRate && <p className="text-sm text-muted">{t.vatNote(format.percent(vatRate))}</p>}
    </div>
  );
}

interface Props {
  offer: Offer;
  badge?: string;
  children?: ReactNode;
}

/** An offer's newest list, what it changed, and its earlier versions folded away. */
export function OfferLists({ offer, badge, children }: Props): ReactNode {
  const t = useMessages(terms);
  const format = useFormat();
  const [newest, ...earlier] = [...offer.lists].reverse() as [PriceList, ...PriceList[]];
  return (
    <section data-price-list={offer.id} className="card space-y-3">
      {badge && <p className="badge">{badge}</p>}
      <h2>{format.text(newest.name)}</h2>
      <Version offer={offer} list={newest} />
      {earlier.map((list, index) => (
        <div key={list.validFrom} className="space-y-2 border-t border-line pt-4">
          <Changes earlier={list} later={earlier[index - 1] ?? newest} />
          <Fold keep title={t.pricesFrom(format.day(list.validFrom))}>
            <Version offer={offer} list={list} />
          </Fold>
        </div>
      ))}
      {children}
    </section>
  );
}
