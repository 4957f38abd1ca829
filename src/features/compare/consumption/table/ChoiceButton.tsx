import type { ReactNode } from 'react';
import { useFormat, useMessages } from '../../../../i18n/language.ts';
import { type Choice, isDoubt } from '../../../../input/measurements/table/findings.ts';
import { choiceMessages } from '../../messages/consumptionTable.ts';
import { ownConsumptionMessages } from '../../messages/ownConsumption.ts';
import { MonthBars } from '../MonthBars.tsx';
import { Mark } from './Mark.tsx';
import { useChoiceWords } from './useChoiceWords.ts';
import { useTrial } from './useTrial.ts';
import type { OpenTable } from './useTable.ts';

interface Props {
  choice: Choice;
  /** Left out while nothing is chosen. */
  pressed?: boolean;
  onChoose: OpenTable['choose'];
}

const WARNING = 'badge bg-warning-soft text-warning';

/** One reading of the table, with the year that it gives. */
export function ChoiceButton({ choice, pressed, onChoose }: Props): ReactNode {
  const t = useMessages(choiceMessages);
  const own = useMessages(ownConsumptionMessages);
  const format = useFormat();
  const { describe, say } = useChoiceWords();
  const { year, clean, odd } = useTrial(choice)!;
  const doubts = [say(choice.remarks.filter(isDoubt)), clean ? '' : t.toCheck].join(' ').trim();
  return (
    <button
      type="button"
      data-choice-kwh={year?.yearlyKwh.toFixed()}
      aria-pressed={pressed}
      onClick={() => onChoose(choice, clean && odd !== undefined)}
      className="block w-full space-y-1 rounded-lg border border-edge bg-surface px-3 py-2 text-left wrap-anywhere hover:bg-sunken aria-pressed:border-2 aria-pressed:border-accent"
    >
      {year && (
        <span className="flex flex-wrap items-center gap-x-3 gap-y-1">
          <span className="min-w-0">
            <strong className="text-lg tabular-nums">{format.quantity(year.yearlyKwh, 'kWh', 0)}</strong>{' '}
            <span className="sr-only">{own.perYear}</span>{' '}
            {year.share && <span className={WARNING}>{own.estimate}</span>}{' '}
            {odd && <span className={WARNING}>{t.odd[odd]}</span>}{' '}
            {pressed && (
              <span aria-hidden className="badge">
                {t.chosen}
              </span>
            )}
          </span>
          <MonthBars months={year.months} small />
        </span>
      )}
      <span className="block text-sm">
        {choice.marks.map((mark) => (
          <span key={mark}>
            <Mark mark={mark} />{' '}
          </span>
        ))}
        {describe(choice)}
      </span>
      {doubts && <span className="block text-sm text-warning">{doubts}</span>}
    </button>
  );
}
