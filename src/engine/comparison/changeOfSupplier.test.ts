import { describe, expect, it } from 'vitest';
import { bundledCatalogue } from '../../catalogue/bundled.ts';
import { Decimal } from '../basics/money.ts';
import {
  aidJudgedOn,
  type Change,
  endAfterNotice,
  firstDayToSign,
  largestPenalty,
  noticeBeforeTerm,
  planChange,
  withdrawBy,
} from './changeOfSupplier.ts';
import { regulatedPriceFrom } from './regulatedPrice.ts';

describe('the dates of the law', () => {
  it.each([
    ['2026-11-30', '2027-02-01'],
    ['2026-12-01', '2027-03-01'],
    ['2026-12-31', '2027-03-01'],
    ['2027-01-01', '2027-04-01'],
  ])('starts a regulated price signed on %s on %s', (signedOn, from) => {
    expect(regulatedPriceFrom(signedOn)).toBe(from);
  });

  it.each([
    ['2026-12-18', '2027-02-28', '2027-01-31'],
    ['2026-12-31', '2027-02-28', '2027-01-31'],
    ['2027-01-01', '2027-03-31', '2027-02-28'],
    ['2027-12-01', '2028-02-29', '2028-01-31'],
  ])('ends a contract after notice on %s on %s if regulated, else on %s', (deliveredOn, regulated, other) => {
    expect([endAfterNotice(deliveredOn, true), endAfterNotice(deliveredOn, false)]).toEqual([regulated, other]);
  });

  it.each([
    ['2027-12-31', '2027-10-31'],
    ['2027-04-27', '2027-02-27'],
    ['2027-04-28', '2027-02-28'],
    ['2027-04-29', '2027-02-28'],
    ['2027-01-31', '2026-11-30'],
  ])('wants notice for a regulated term that ends on %s by %s', (endsOn, by) => {
    expect(noticeBeforeTerm(endsOn)).toBe(by);
  });

  it('gives 14 days to withdraw, and 30 after a doorstep sale', () => {
    expect([withdrawBy('2026-12-18', false), withdrawBy('2026-12-18', true)]).toEqual(['2027-01-01', '2027-01-17']);
  });

  it('judges aid this year until 27 November, and next year from the 28th', () => {
    const judged = ['2027-11-27', '2027-11-28'].map((day) => aidJudgedOn(bundledCatalogue.aid, day));
    expect(judged).toEqual(['2027-11-27', '2028-11-27']);
  });

  it('takes that date from the aid’s data, and names none once the aid has ended', () => {
    const from2027 = (period) => ({
      periods: [...bundledCatalogue.aid.periods, { validFrom: '2027-01-01', ...period }],
    });
    const moved = from2027({ until: '2027-12-31', assessedOn: '10-15' });
    expect(aidJudgedOn(moved, '2027-03-01')).toBe('2027-10-15');
    expect(aidJudgedOn(from2027({ until: '2027-12-31' }), '2027-03-01')).toBeUndefined();
    expect(aidJudgedOn(from2027({ ended: true }), '2027-03-01')).toBeUndefined();
    expect(aidJudgedOn(undefined, '2027-03-01')).toBeUndefined();
  });

  it('limits a penalty to three payments without distribution, never below nothing', () => {
    expect(largestPenalty(new Decimal(100), new Decimal('24.50')).toFixed(2)).toBe('226.50');
    expect(largestPenalty(new Decimal(5), new Decimal('5.01')).toFixed(2)).toBe('0.00');
  });
});

describe('a plan', () => {
  const usual: Change = { customer: 'household', signedOn: '2026-12-18', fromRegulated: true, toRegulated: false };
  const plan = (change: Partial<Change>) => planChange({ ...usual, ...change });
  const days = (change: Partial<Change>) => Object.fromEntries(plan(change).steps.map(({ code, day }) => [code, day]));

  it('takes a household off an open-ended regulated contract, in the order of the days', () => {
    expect(Object.entries(days({}))).toEqual([
      ['sign', '2026-12-18'],
      ['notice', '2026-12-31'],
      ['withdraw', '2027-01-01'],
      ['old-ends', '2027-02-28'],
      ['new-starts', '2027-03-01'],
      ['reading', '2027-03-05'],
    ]);
    expect(plan({})).toMatchObject({ startsOn: '2027-03-01', switchedBy: '2027-03-21', noticeMissed: false });
  });

  it('gives a business no withdrawal', () => {
    expect(days({ customer: 'business', fromRegulated: false, doorstep: true })).toEqual({
      sign: '2026-12-18',
      notice: '2026-12-31',
      'old-ends': '2027-01-31',
      'new-starts': '2027-02-01',
      reading: '2027-02-05',
    });
  });

  describe('from an unregulated price to a regulated one', () => {
    const toRegulated = { ...usual, fromRegulated: false, toRegulated: true };

    it.each([
      ['2026-11-30', '2027-01-31', '2027-02-01'],
      ['2026-12-01', '2027-02-28', '2027-03-01'],
      ['2026-12-31', '2027-02-28', '2027-03-01'],
      ['2027-01-01', '2027-03-31', '2027-04-01'],
    ])('needs no notice: signed on %s, the old contract ends on %s', (signedOn, ends, starts) => {
      const found = days({ ...toRegulated, signedOn });
      expect(Object.keys(found)).toEqual(['sign', 'withdraw', 'old-ends', 'new-starts', 'reading']);
      expect([found['old-ends'], found['new-starts']]).toEqual([ends, starts]);
    });

    it.each([
      ['2026-12-18', '2027-02-28', true],
      ['2027-09-30', '2027-11-30', true],
      ['2027-10-01', '2027-12-31', false],
      ['2027-10-31', '2027-12-31', false],
      ['2027-11-01', '2027-12-31', false],
    ])('signed on %s, ends a term to December 2027 on %s', (signedOn, endsOn, cutsTermShort) => {
      expect(plan({ ...toRegulated, signedOn, termEndsOn: '2027-12-31' })).toMatchObject({ endsOn, cutsTermShort });
    });

    it('leaves January without a price when that term’s successor is signed a day after October', () => {
      const signed = (signedOn) => days({ ...toRegulated, signedOn, termEndsOn: '2027-12-31' })['regulated-starts'];
      expect([signed('2027-10-31'), signed('2027-11-01')]).toEqual([undefined, '2028-02-01']);
    });

    it.each([
      ['2027-12-31', '2027-10-01'],
      ['2027-12-01', '2027-10-01'],
      ['2027-11-30', '2027-09-01'],
      ['2027-03-01', '2027-01-01'],
      ['2027-02-28', '2026-12-18'],
      ['2026-12-31', '2026-12-18'],
      [undefined, '2026-12-18'],
    ])('has someone with a term to %s sign on %s', (termEndsOn, signedOn) => {
      expect(firstDayToSign({ ...toRegulated, termEndsOn }, '2026-12-18')).toBe(signedOn);
      expect(plan({ ...toRegulated, termEndsOn, signedOn }).cutsTermShort).toBe(false);
    });

    it.each([{ fromRegulated: true }, { toRegulated: false }])('is the only move that ends a term: not %o', (other) => {
      const change = { ...toRegulated, ...other, termEndsOn: '2027-12-31' };
      expect(firstDayToSign(change, '2026-12-18')).toBe('2026-12-18');
      expect(plan(change)).toMatchObject({ endsOn: '2027-12-31', cutsTermShort: false });
    });
  });

  it('names the start of the regulated price only when a fixed term ends too soon for it', () => {
    const toRegulated = { fromRegulated: false, toRegulated: true };
    expect(days({ ...toRegulated, termEndsOn: '2027-02-27' })['regulated-starts']).toBe('2027-03-01');
    expect(days({ ...toRegulated, termEndsOn: '2027-02-28' })).not.toHaveProperty('regulated-starts');
  });

  it('is in time on the last day for notice before a regulated term, and late on the next', () => {
    expect(plan({ termEndsOn: '2027-02-18' }).noticeMissed).toBe(false);
    expect(plan({ termEndsOn: '2027-02-17' }).noticeMissed).toBe(true);
    expect(plan({ termEndsOn: '2027-02-17', fromRegulated: false }).noticeMissed).toBe(false);
  });
});
