/** What the law means for one customer's change of supplier, as codes. Sections are those of zákon 251/2012. */
import { addDays, type Day, firstDayOf, lastDayOf, monthOf, type Period } from '../basics/calendar.ts';
import type { Aid } from '../basics/catalogue.ts';
import { aidHasEnded } from '../prices/aid.ts';
import {
  aidJudgedOn,
  type Change,
  type ChangePlan,
  type ChangeStep,
  endsBySigning,
  monthToSignAfter,
  planChange,
  WITHDRAWAL_DAYS,
} from './changeOfSupplier.ts';
import { regulatedPriceFrom } from './regulatedPrice.ts';

export interface Mover {
  /** Has energopomoc or, as a business, the state's cap. Left out by one who has not said. */
  protected?: boolean;
  /** Left out once it has lapsed, since its dates then say nothing of the years ahead. */
  aid: Aid | undefined;
  /** Whether a regulated price is open to this customer at all. */
  entitled: boolean;
}

export type ChangeRemark =
  | { code: 'sign-late' | 'sign-regulated' | 'sign-unregulated' | 'prove-status' | 'prove-use' | 'after-notice' }
  | { code: 'no-penalty' | 'notice-before-term' | 'check-renewal' | 'old-ends' | 'reading' | 'regulated-starts' }
  | { code: 'cap-doubt' | 'aid-stays' | 'notice-missed' | 'back-penalty' | 'back-aid' }
  | { code: 'signing-ends' | 'switched-by' | 'aid-ends' | 'aid-may-end' | 'back-judged'; day: Day }
  | { code: 'sign-within' | 'gap'; period: Period }
  | { code: 'withdraw'; days: number }
  | { code: 'notice'; regulated: boolean }
  | { code: 'term-cut-short'; endsOn: Day; termEndsOn: Day }
  | { code: 'back-regulated'; signedOn: Day; from: Day };

export interface AdvisedStep extends ChangeStep {
  remarks: ChangeRemark[];
  /** Those of the whole change that this step brings about, or is the last chance to avoid. */
  warnings: ChangeRemark[];
}

export interface ChangeAdvice {
  steps: AdvisedStep[];
  /** What becomes of the state's aid, and of a fixed term. */
  warnings: ChangeRemark[];
  /** Empty unless the customer forgoes a regulated price. */
  wayBack: ChangeRemark[];
}

const applying = (...remarks: (ChangeRemark | false | undefined)[]): ChangeRemark[] =>
  remarks.flatMap((remark) => remark || []);

const WARNED_STEPS: Partial<Record<ChangeRemark['code'], ChangeStep['code'][]>> = {
  'term-cut-short': ['sign'],
  'aid-ends': ['sign', 'withdraw', 'new-starts'],
  'aid-may-end': ['sign', 'withdraw', 'new-starts'],
};

/** § 17b(4): what the signing does to the present contract, and so when it is safe. */
function signing(change: Change, { endsOn, cutsTermShort }: ChangePlan): ChangeRemark | undefined {
  if (!endsBySigning(change) || cutsTermShort) return undefined;
  if (!change.termEndsOn) return { code: 'signing-ends', day: endsOn };
  const month = monthToSignAfter(change.termEndsOn);
  if (monthOf(change.signedOn) > month) return { code: 'sign-late' };
  return { code: 'sign-within', period: { from: firstDayOf(month), to: lastDayOf(month) } };
}

function remarksByStep(change: Change, plan: ChangePlan, mover: Mover): Record<ChangeStep['code'], ChangeRemark[]> {
  const { customer, signedOn, fromRegulated, toRegulated, termEndsOn, doorstep } = change;
  const has = (step: ChangeStep['code']): boolean => plan.steps.some(({ code }) => code === step);
  const proof = customer === 'business' && ({ code: mover.protected ? 'prove-status' : 'prove-use' } as const);
  const mayRenew = termEndsOn !== undefined && !fromRegulated && !toRegulated;
  const gap = { from: plan.startsOn, to: addDays(regulatedPriceFrom(signedOn), -1) };
  return {
    sign: toRegulated
      ? applying(signing(change, plan), { code: 'sign-regulated' }, proof)
      : [{ code: 'sign-unregulated' }],
    withdraw: applying(
      { code: 'withdraw', days: WITHDRAWAL_DAYS[doorstep ? 'doorstep' : 'usual'] },
      (has('notice') || has('notice-before-term')) && { code: 'after-notice' },
    ),
    notice: applying({ code: 'notice', regulated: fromRegulated }, customer === 'household' && { code: 'no-penalty' }),
    'notice-before-term': [{ code: 'notice-before-term' }],
    'old-ends': applying(mayRenew && { code: 'check-renewal' }, { code: 'old-ends' }),
    'new-starts': applying(has('regulated-starts') && { code: 'gap', period: gap }, {
      code: 'switched-by',
      day: plan.switchedBy,
    }),
    reading: [{ code: 'reading' }],
    'regulated-starts': [{ code: 'regulated-starts' }],
  };
}

const mayHaveEnergopomoc = ({ customer }: Change, mover: Mover, day: Day): boolean =>
  customer === 'household' && mover.protected !== false && !aidHasEnded(mover.aid, day);

/** Zákon 260/2025 § 4(5) c): the aid ends with unregulated supply. Another regulated price is no listed ground. */
function fateOfAid(change: Change, mover: Mover, day: Day): ChangeRemark | undefined {
  const { customer, fromRegulated, toRegulated } = change;
  if (customer === 'business') {
    const capped = mover.protected && !aidHasEnded(mover.aid, day);
    return capped && fromRegulated && !toRegulated ? { code: 'cap-doubt' } : undefined;
  }
  if (!mayHaveEnergopomoc(change, mover, day)) return undefined;
  if (toRegulated) return fromRegulated ? { code: 'aid-stays' } : undefined;
  if (mover.protected) return { code: 'aid-ends', day };
  return fromRegulated ? { code: 'aid-may-end', day } : undefined;
}

/** § 17b(4), for one who signs on the first day of the new supply. The aid returns only on reassessment. */
function wayBack(change: Change, mover: Mover, day: Day): ChangeRemark[] {
  if (!mover.entitled || change.toRegulated) return [];
  const aided = mayHaveEnergopomoc(change, mover, day);
  const judgedOn = aidJudgedOn(mover.aid, day);
  return applying(
    { code: 'back-regulated', signedOn: day, from: regulatedPriceFrom(day) },
    { code: 'back-penalty' },
    aided && { code: 'back-aid' },
    aided && judgedOn !== undefined && { code: 'back-judged', day: judgedOn },
  );
}

export function adviseChange(change: Change, mover: Mover): ChangeAdvice {
  const plan = planChange(change);
  const { endsOn, startsOn, cutsTermShort, noticeMissed } = plan;
  const warnings = applying(
    cutsTermShort && { code: 'term-cut-short', endsOn, termEndsOn: change.termEndsOn! },
    fateOfAid(change, mover, startsOn),
    noticeMissed && { code: 'notice-missed' },
  );
  const remarks = remarksByStep(change, plan, mover);
  const steps = plan.steps.map((step) => ({
    ...step,
    remarks: remarks[step.code],
    warnings: warnings.filter(({ code }) => WARNED_STEPS[code]?.includes(step.code)),
  }));
  return { steps, warnings, wayBack: wayBack(change, mover, startsOn) };
}
