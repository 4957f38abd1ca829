import { describe, expect, it } from 'vitest';
import { adviseChange } from './changeAdvice.ts';

const GOING = { periods: [{ validFrom: '2026-01-01', until: '2026-12-31', assessedOn: '11-27' }] };
const endedOn = (validFrom) => ({ periods: [...GOING.periods, { validFrom, ended: true }] });

const LEAVING = { fromRegulated: true, toRegulated: false };
const JOINING = { fromRegulated: false, toRegulated: true };
const REGULATED = { fromRegulated: true, toRegulated: true };
const UNREGULATED = { fromRegulated: false, toRegulated: false };
const FIRM = { customer: 'business' };

/** Notice in December ends a regulated contract on 28 February, and another on 31 January. */
const advise = (change, mover) =>
  adviseChange(
    { customer: 'household', signedOn: '2026-12-18', ...change },
    { aid: GOING, entitled: true, protected: false, ...mover },
  );
const codes = (remarks) => remarks.map(({ code }) => code);
const remarksOn = (step, change, mover) => advise(change, mover).steps.find(({ code }) => code === step).remarks;

describe('the aid', () => {
  it.each([
    ['ends with the first unregulated day', LEAVING, true, [{ code: 'aid-ends', day: '2027-03-01' }]],
    ['may end for one who has not said', LEAVING, undefined, [{ code: 'aid-may-end', day: '2027-03-01' }]],
    ['is nothing to one who has none', LEAVING, false, []],
    ['ends on the visitor’s word that they have it', UNREGULATED, true, [{ code: 'aid-ends', day: '2027-02-01' }]],
    ['is not supposed under an unregulated price', UNREGULATED, undefined, []],
    ['stays with another regulated price', REGULATED, true, [{ code: 'aid-stays' }]],
    ['is not lost by joining a regulated price', JOINING, true, []],
    ['is in doubt for a capped business', { ...LEAVING, ...FIRM }, true, [{ code: 'cap-doubt' }]],
    ['is not supposed for a business', { ...LEAVING, ...FIRM }, undefined, []],
  ])('%s', (_, change, aided, warnings) => {
    expect(advise(change, { protected: aided }).warnings).toEqual(warnings);
  });

  it.each([LEAVING, { ...LEAVING, ...FIRM }])('is not mentioned once it has ended by the new supply', (change) => {
    expect(advise(change, { protected: true, aid: endedOn('2027-03-01') }).warnings).toEqual([]);
    expect(advise(change, { protected: true, aid: endedOn('2027-03-02') }).warnings).toHaveLength(1);
  });

  it('is warned of at the signing, the last day to withdraw and the new supply', () => {
    const warned = advise(LEAVING, { protected: true }).steps.filter(({ warnings }) => warnings.length > 0);
    expect(codes(warned)).toEqual(['sign', 'withdraw', 'new-starts']);
  });
});

describe('signing for a regulated price', () => {
  const TERM = { ...JOINING, termEndsOn: '2027-12-31' };

  it('ends an open-ended contract by itself', () => {
    expect(remarksOn('sign', JOINING)[0]).toEqual({ code: 'signing-ends', day: '2027-02-28' });
  });

  it('cuts a term to December short on 30 September', () => {
    const { warnings, steps } = advise({ ...TERM, signedOn: '2027-09-30' });
    expect(warnings).toEqual([{ code: 'term-cut-short', endsOn: '2027-11-30', termEndsOn: '2027-12-31' }]);
    expect(steps[0]).toMatchObject({ code: 'sign', warnings, remarks: [{ code: 'sign-regulated' }] });
  });

  it.each(['2027-10-01', '2027-10-31'])('follows straight on from that term on %s', (signedOn) => {
    const period = { from: '2027-10-01', to: '2027-10-31' };
    expect(remarksOn('sign', { ...TERM, signedOn })[0]).toEqual({ code: 'sign-within', period });
    expect(codes(remarksOn('new-starts', { ...TERM, signedOn }))).toEqual(['switched-by']);
  });

  it('leaves January without that price on 1 November', () => {
    const late = { ...TERM, signedOn: '2027-11-01' };
    expect(remarksOn('sign', late)[0]).toEqual({ code: 'sign-late' });
    expect(remarksOn('new-starts', late)).toEqual([
      { code: 'gap', period: { from: '2028-01-01', to: '2028-01-31' } },
      { code: 'switched-by', day: '2028-01-21' },
    ]);
  });

  it('has a business prove its status, or else its use', () => {
    const proof = (aided) => remarksOn('sign', { ...REGULATED, ...FIRM }, { protected: aided }).at(-1).code;
    expect([proof(true), proof(false)]).toEqual(['prove-status', 'prove-use']);
  });
});

describe('leaving', () => {
  it('promises no penalty for notice only to a household', () => {
    expect(remarksOn('notice', LEAVING)).toEqual([{ code: 'notice', regulated: true }, { code: 'no-penalty' }]);
    expect(remarksOn('notice', { ...UNREGULATED, ...FIRM })).toEqual([{ code: 'notice', regulated: false }]);
  });

  it('gives 14 days to withdraw, 30 after a visit, and minds a notice that was given', () => {
    expect(remarksOn('withdraw', LEAVING)).toEqual([{ code: 'withdraw', days: 14 }, { code: 'after-notice' }]);
    expect(remarksOn('withdraw', { ...JOINING, doorstep: true })).toEqual([{ code: 'withdraw', days: 30 }]);
  });

  it('asks about renewal only of a term that neither notice nor the signing ends', () => {
    const asks = (move) =>
      codes(remarksOn('old-ends', { ...move, termEndsOn: '2027-02-28' })).includes('check-renewal');
    expect([UNREGULATED, LEAVING, JOINING].map(asks)).toEqual([true, false, false]);
  });

  it('warns from the day after notice on a regulated term was due', () => {
    const warned = (signedOn) => codes(advise({ ...LEAVING, termEndsOn: '2027-12-31', signedOn }).warnings);
    expect([warned('2027-10-31'), warned('2027-11-01')]).toEqual([[], ['notice-missed']]);
  });
});

describe('the way back', () => {
  it('starts in the third month after signing, and the aid is judged as at 27 November', () => {
    expect(advise(LEAVING, { protected: true }).wayBack).toEqual([
      { code: 'back-regulated', signedOn: '2027-03-01', from: '2027-06-01' },
      { code: 'back-penalty' },
      { code: 'back-aid' },
      { code: 'back-judged', day: '2027-11-27' },
    ]);
    expect(codes(advise(LEAVING).wayBack)).toEqual(['back-regulated', 'back-penalty']);
  });

  it('is not for one who takes a regulated price, or has no right to it', () => {
    expect(advise(JOINING).wayBack).toEqual([]);
    expect(advise({ ...UNREGULATED, ...FIRM }, { entitled: false }).wayBack).toEqual([]);
  });
});
