import { type Day, isDay } from '../../../engine/basics/calendar.ts';
import type { Mover } from '../../../engine/comparison/changeAdvice.ts';
import { type Change, firstDayToSign } from '../../../engine/comparison/changeOfSupplier.ts';
import { REGULATED_BUSINESS_UP_TO_KWH } from '../../../engine/comparison/compare.ts';
import { aidHasLapsed } from '../../../engine/prices/aid.ts';
import { useLink } from '../../../state/form/LinkForm.tsx';
import { useDraft } from '../../../ui/drafts.ts';
import type { Result } from '../result/result.ts';

type PriceKind = 'regulated' | 'unregulated';

interface Answers {
  from: PriceKind | 'last-resort';
  to: PriceKind;
  /** Left out, the advised day stands in. */
  signedOn?: Day;
  fixed: boolean;
  termEndsOn: Day;
  doorstep: boolean;
}

export interface Switcher {
  answers: Answers;
  answer: (changes: Partial<Answers>) => void;
  /** The first day on which signing cuts no fixed term short. */
  advisedDay: Day;
  change: Change;
  mover: Mover;
}

function presentOf({ scenario, current }: Result): Answers['from'] {
  if (current?.standing === 'emergency') return 'last-resort';
  if (scenario.protected || current?.regulated) return 'regulated';
  return scenario.customer === 'household' && !current?.offer.own ? 'regulated' : 'unregulated';
}

function wantedOf({ ranking, current }: Result, from: Answers['from']): PriceKind {
  const weighed = ranking.find(({ offer }) => offer.own && offer.id !== current?.offer.id);
  return (weighed ? weighed.offer.regulated : from !== 'regulated') ? 'regulated' : 'unregulated';
}

/** What the visitor has answered, over what the comparison suggests. */
export function useAnswers(result: Result): Switcher {
  const { scenario, totalKwh } = result;
  const said = useLink().link.protected !== undefined;
  const [given, setGiven] = useDraft<Partial<Answers>>('switching', {});
  const household = scenario.customer === 'household';
  const entitled = household || scenario.protected || totalKwh.lte(REGULATED_BUSINESS_UP_TO_KWH);
  const from = given.from ?? presentOf(result);
  const answers: Answers = {
    from,
    to: wantedOf(result, from),
    fixed: false,
    termEndsOn: '',
    doorstep: false,
    ...given,
    ...(!entitled && { from: from === 'regulated' ? 'unregulated' : from, to: 'unregulated' }),
  };
  const move = {
    customer: scenario.customer,
    doorstep: answers.doorstep,
    fromRegulated: answers.from === 'regulated',
    toRegulated: answers.to === 'regulated',
    termEndsOn: answers.fixed && isDay(answers.termEndsOn) ? answers.termEndsOn : undefined,
  };
  const advisedDay = firstDayToSign(move, scenario.today);
  return {
    answers,
    advisedDay,
    change: { ...move, signedOn: answers.signedOn && isDay(answers.signedOn) ? answers.signedOn : advisedDay },
    answer: (changes) => setGiven((now) => ({ ...now, ...changes })),
    mover: {
      entitled,
      aid: aidHasLapsed(scenario) ? undefined : scenario.aid,
      protected: scenario.protected || (said ? false : undefined),
    },
  };
}
