import type { ReactNode } from 'react';
import { bundledCatalogue } from '../../catalogue/bundled.ts';
import { yearOf } from '../../engine/basics/calendar.ts';
import { standardBands } from '../../engine/consumption/bands.ts';
import { newestListDay } from '../../engine/prices/offer.ts';
import { sk } from '../../i18n/format.ts';
import { siteMessages } from '../../i18n/messages/site.ts';
import { descriptions } from '../shell/descriptions.ts';

/** The page's text for whoever runs no script. */
export function Introduction(): ReactNode {
  const year = yearOf(newestListDay(bundledCatalogue));
  const business = standardBands('business');
  return (
    <section id="introduction">
      <h1>{siteMessages.sk.views.compare}</h1>
      <p>{descriptions.sk.compare}</p>
      <p>Domácnosti majú tarify D, firmy tarify M. V roku {year} ich delí táto ročná spotreba:</p>
      <ul>
        {standardBands('household').map(({ tariff, upToKwh }, index) => (
          <li key={tariff}>{`${tariff} a ${business[index]!.tariff}: do ${sk.quantity(upToKwh!, 'kWh')}`}</li>
        ))}
      </ul>
    </section>
  );
}
