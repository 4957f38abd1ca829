import type { ReactNode } from 'react';
import { flushSync } from 'react-dom';
import type { AdvanceOutlook } from '../../../engine/advance/outlook.ts';
import { addDays, type Period } from '../../../engine/basics/calendar.ts';
import { useFormat, useMessages } from '../../../i18n/language.ts';
import { DayField } from '../../../state/fields/DayField.tsx';
import { ConversionFold } from '../../../state/fields/TownFold.tsx';
import { useField, useSetTexts } from '../../../state/form/LinkForm.tsx';
import { NO_LINK_READINGS, NOTHING_STATED } from '../../../state/link/advanceParameters.ts';
import { NumberField } from '../../../ui/form/fields.tsx';
import { Note } from '../../../ui/Note.tsx';
import { advanceMessages } from './messages/advance.ts';
import { readingMessages } from './messages/reading.ts';
import { NewReading } from './NewReading.tsx';
import { LeftField } from './Payments.tsx';
import type { YearReadings } from './useReadings.ts';

interface Props {
  year: Period;
  readings: YearReadings;
}

/** The diary's fold may be far below, and closed. */
function ToDiary(): ReactNode {
  const t = useMessages(readingMessages);
  const setTexts = useSetTexts();
  function show(): void {
    setTexts({ open: 'consumption' });
    document.querySelector<HTMLElement>('[data-fold="consumption"] summary')?.focus();
  }
  return (
    <button type="button" className="link min-h-6 text-left" onClick={show}>
      {t.toDiary}
    </button>
  );
}

/** The billing year, and its readings. */
export function YearFields({ year, readings, outlook }: Props & { outlook?: AdvanceOutlook }): ReactNode {
  const reading = useMessages(readingMessages);
  const { fields: t } = useMessages(advanceMessages);
  const setTexts = useSetTexts();
  const { meter, soFar, inLink, unused } = readings;
  return (
    <>
      <DayField name="yearFrom" label={t.yearFrom} hint={t.yearFromHint} fallback={year.from} />
      <div className="grid grid-cols-[repeat(auto-fit,minmax(min(9rem,100%),1fr))] items-end gap-3">
        <NumberField
          {...useField('advanceCount')}
          label={t.advanceCount}
          placeholder={outlook?.payments.length.toString()}
        />
        <LeftField progress={outlook?.progress} />
      </div>
      {!meter && <NewReading {...{ year, readings }} />}
      <p className="text-sm text-muted">
        {inLink ? reading.inLink : unused ? reading[unused] : (soFar ?? meter) ? reading.inDiary : reading.otherFigures}{' '}
        {inLink ? (
          <button type="button" className="link min-h-6 text-left" onClick={() => setTexts(NO_LINK_READINGS)}>
            {reading.drop}
          </button>
        ) : (
          <ToDiary />
        )}
      </p>
      {meter && <ConversionFold />}
    </>
  );
}

export function YearIsOver({ year, readings: { meter, soFar, inLink } }: Props): ReactNode {
  const t = useMessages(advanceMessages).over;
  const format = useFormat();
  const setTexts = useSetTexts();
  const yearFrom = addDays(year.to, 1);
  // The diary goes on by itself. Of a link's readings, only one from the turn of the two years can start the new one.
  const closing = inLink && meter && meter.latest.day >= year.to ? format.typed(meter.latest.value) : '';

  /** The settlement sets a new advance, and the last one may have been catching up. */
  function start(): void {
    const measured = soFar?.on === yearFrom && { kwh: format.typed(soFar.kwh), unit: '' };
    const payments = { ...NOTHING_STATED, advanceAmount: '', advanceDays: '' };
    flushSync(() => setTexts({ ...NO_LINK_READINGS, ...payments, ...measured, yearFrom, yearReading: closing }));
    document.querySelector<HTMLElement>('input[name="advanceAmount"]')?.focus();
  }

  return (
    <Note>
      {t.ended(format.day(year.to))}{' '}
      <button type="button" className="link min-h-8 text-left" onClick={start}>
        {t.next}
      </button>
    </Note>
  );
}
