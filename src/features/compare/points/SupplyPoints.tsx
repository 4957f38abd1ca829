import { type ReactNode, useRef } from 'react';
import { Decimal, sum } from '../../../engine/basics/money.ts';
import { REGULATED_BUSINESS_UP_TO_KWH } from '../../../engine/comparison/compare.ts';
import { useFormat, useMessages } from '../../../i18n/language.ts';
import { useLink } from '../../../state/form/LinkForm.tsx';
import { joinPoints, type PointTexts, splitPoints } from '../../../state/form/pointTexts.ts';
import { otherPointsOf } from '../../../state/form/scenario.ts';
import { MAX_OTHER_POINTS } from '../../../state/link/ownParameters.ts';
import { Note } from '../../../ui/Note.tsx';
import { pointMessages } from '../messages/points.ts';
import { PointFields } from './PointFields.tsx';

const BLANK: PointTexts = { kwh: '', tariff: '', profile: '' };

export default function SupplyPoints(): ReactNode {
  const t = useMessages(pointMessages);
  const format = useFormat();
  const form = useLink();
  const { link, texts, setTexts } = form;
  const addButton = useRef<HTMLButtonElement>(null);
  const points = texts.points ? splitPoints(texts.points) : [BLANK];
  const setPoints = (next: PointTexts[]): void => setTexts({ points: joinPoints(next) });
  const others = otherPointsOf(form) ?? [];
  const total = sum(others.map(({ yearlyKwh }) => new Decimal(yearlyKwh))).plus(link.kwh ?? 0);
  const full = points.length >= MAX_OTHER_POINTS;
  const inKwh = (kwh: Decimal | string): string => format.quantity(kwh, 'kWh');
  return (
    <>
      <p className="text-sm text-muted">{t.intro}</p>
      <div>
        {points.map((point, index) => (
          <PointFields
            key={index}
            number={index + 2}
            point={point}
            onChange={(changed) => setPoints(points.map((it, at) => (at === index ? changed : it)))}
            onRemove={() => {
              setPoints(points.filter((_, at) => at !== index));
              addButton.current?.focus();
            }}
          />
        ))}
      </div>
      <button
        ref={addButton}
        type="button"
        className="button"
        disabled={full}
        onClick={() => setPoints([...points, BLANK])}
      >
        {full ? t.full(MAX_OTHER_POINTS + 1) : t.add}
      </button>
      {others.length > 0 && total.gt(REGULATED_BUSINESS_UP_TO_KWH) && (
        <Note>{t.notEntitled(inKwh(total), inKwh(REGULATED_BUSINESS_UP_TO_KWH))}</Note>
      )}
    </>
  );
}
