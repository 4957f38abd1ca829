import type { ReactNode } from 'react';
import { type Decimal, ZERO } from '../../../engine/basics/money.ts';
import type { Contract } from '../../../engine/large/contract.ts';
import { CORRIDOR_TOP, type Evaluation } from '../../../engine/large/evaluation.ts';
import type { Statement } from '../../../engine/large/statement.ts';
import { useFormat, useMessages } from '../../../i18n/language.ts';
import { NamedFigure } from '../../../ui/Facts.tsx';
import { Fold } from '../../../ui/Fold.tsx';
import { BillLines } from '../../../ui/prices/BillLines.tsx';
import { statementMessages } from '../messages/statement.ts';

interface YearProps {
  /** Starts the name of its figure. */
  name: string;
  year: Evaluation;
  contract: Contract;
}

function Year({ name, year, contract: { top, k, terminatedOn } }: YearProps): ReactNode {
  const t = useMessages(statementMessages);
  const format = useFormat();
  const { outcome, takenKwh, agreedKwh, minimumKwh, maximumKwh } = year;
  const kwh = (value: Decimal): string => format.quantity(value, 'kWh');
  const charge = 'bill' in outcome ? outcome.bill.net : outcome.code === 'within' ? ZERO : undefined;
  return (
    <li className="min-w-0 space-y-1">
      <h3>{format.period(year)}</h3>
      <NamedFigure as="p" name={`${name}-${year.from}`} value={charge} className="font-medium">
        {'bill' in outcome ? t[outcome.code](kwh(outcome.kwh), format.money(outcome.bill.net)) : t[outcome.code]}
      </NamedFigure>
      <p className="text-sm text-muted">
        {t.taken(kwh(takenKwh), kwh(agreedKwh))}
        {agreedKwh.gt(0) && ` (${format.percent(takenKwh.div(agreedKwh).toDecimalPlaces(4))})`}.{' '}
        {t.corridor(
          `${kwh(minimumKwh)} (${format.percent(top)})`,
          `${kwh(maximumKwh)} (${format.percent(CORRIDOR_TOP)})`,
        )}{' '}
        {terminatedOn && terminatedOn < year.to && t.terminated}
      </p>
      {'bill' in outcome && (
        <Fold title={t.explain}>
          <p className="text-sm">
            {outcome.code === 'over'
              ? t.overFormula(format.energyRate(outcome.rate))
              : `${t.shortFormula(format.number(k, 0, 12), format.energyRate(outcome.rate), kwh(outcome.kwh))} ${outcome.perKwh ? t.perKwh(format.energyRate(outcome.perKwh)) : t.lumpSum}`}
          </p>
          <BillLines bill={outcome.bill} />
        </Fold>
      )}
    </li>
  );
}

export function YearList({ statement: { years, biller }, name }: { statement: Statement; name: string }): ReactNode {
  return (
    <ul className="grid gap-x-8 gap-y-4 md:grid-cols-2">
      {years.map((year) => (
        <Year key={year.from} name={name} year={year} contract={biller.contract} />
      ))}
    </ul>
  );
}

export function Years({ statement }: { statement: Statement }): ReactNode {
  const t = useMessages(statementMessages);
  return (
    <section className="card space-y-3">
      <h2>{t.years}</h2>
      <p className="text-sm text-muted">{t.yearsNote}</p>
      <YearList statement={statement} name="evaluation" />
    </section>
  );
}
