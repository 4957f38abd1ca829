import type { ReactNode } from 'react';
import { bundledCatalogue } from '../../catalogue/bundled.ts';
import { yearOf } from '../../engine/basics/calendar.ts';
import { scheduleFor } from '../../engine/consumption/bands.ts';
import { sk } from '../../i18n/format.ts';
import { descriptions } from '../shell/descriptions.ts';

/** The page's text for whoever runs no script. Last resort serves every customer, so its list has every band. */
export function Introduction(): ReactNode {
  const list = bundledCatalogue.lists.findLast(({ kind }) => kind === 'last-resort')!;
  const business = scheduleFor(list, 'business').bands;
  return (
    <section id="introduction">
      <h1>Porovnanie cien plynu</h1>
      <p>{descriptions.sk.compare}</p>
      <p>Domácnosti majú tarify D, firmy tarify M. V roku {yearOf(list.validFrom)} ich delí táto ročná spotreba:</p>
      <ul>
        {scheduleFor(list, 'household').bands.map(({ tariff, upToKwh }, index) => (
          <li key={tariff}>{`${tariff} a ${business[index]!.tariff}: do ${sk.quantity(upToKwh!, 'kWh')}`}</li>
        ))}
      </ul>
    </section>
  );
}
