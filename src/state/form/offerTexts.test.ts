import { expect, it } from 'vitest';
import { parseQuery, toQuery } from '../link/query.ts';
import { fieldTextsOf, readFieldTexts } from './fieldTexts.ts';
import { completeOffer } from './offerTexts.ts';
import { otherPointsOf, scaledFromDays, scenarioInputOf } from './scenario.ts';

const read = (texts) => readFieldTexts({ ...fieldTextsOf({}), ...texts });
const reopened = ({ link }) => fieldTextsOf(parseQuery(toQuery(link)).link);

it.each([
  [{ ownRate: '0,0594' }],
  [{ ownRate: '5,94', ownUnit: 'cent' }],
  [{ ownRate: '59,4', ownUnit: 'mwh' }],
  [{ ownRate: '59,400', ownUnit: 'mwh' }],
  [{ ownRate: '59,40 EUR/MWh' }],
  [{ ownRate: '5.94 ct/kWh', ownUnit: 'mwh' }],
  [{ ownRate: '5,94 centa' }],
  [{ ownRate: '0,073062', ownVat: '23' }],
  [{ ownRate: '73,062', ownUnit: 'mwh', ownVat: '23' }],
])('puts %j in the link as 0.0594 net €/kWh', (texts) => expect(read(texts).link.ownRate).toBe('0.0594'));

it('shows what was typed again when the link is opened', () => {
  const texts = { ownFixed: '8,88', ownRate: '7,31', ownBonus: '50', ownUnit: 'cent', ownVat: '23', ownName: '<b>' };
  expect(read(texts).link.ownBonus).toBe('40.650406504065');
  expect(reopened(read(texts))).toMatchObject(texts);
});

it('keeps a link’s net rate to the last digit when it is shown with VAT', () => {
  const link = { ownRate: '0.123456789012', ownVat: '23' };
  expect(readFieldTexts(fieldTextsOf(link)).link).toMatchObject(link);
});

it('makes no offer while its bonus is refused', () => {
  const { link, problems } = read({ ownFixed: '1', ownRate: '0,05', ownBonus: 'x' });
  expect(completeOffer({ values: link, problems })).toBeUndefined();
});

it('carries supply points in the link, without the blank ones', () => {
  const form = read({ customer: 'business', points: '30 000\t\t\n\t\t\n1,5 MWh\t3\teven' });
  expect(form.link.points).toBe('30000,1500:3:even');
  expect(otherPointsOf(readFieldTexts(reopened(form)))).toEqual([
    { yearlyKwh: '30000' },
    { yearlyKwh: '1500', tariff: 3, profile: 'even' },
  ]);
});

it('prices no business while a point is refused, and a household regardless', () => {
  expect(['business', 'household'].map((customer) => otherPointsOf(read({ customer, points: 'x\t\t' })))).toEqual([
    undefined,
    [],
  ]);
});

it('passes a personal profile on, and its label only while the yearly figure is its own', () => {
  const months = '1,1,1,1,1,1,1,1,1,1,1,9';
  expect(scenarioInputOf(read({ months }), '2026-12-17').profile).toHaveLength(12);
  expect(['20', '21'].map((kwh) => scaledFromDays({ kwh, months, measuredDays: '90' }))).toEqual([90, undefined]);
});

it.each([
  'months=1,2',
  'points=1:9',
  'points=-1',
  'points=',
  'offers=[{}]',
  'offers=x',
  'ownVat=1000',
  'measuredDays=0',
])('ignores %s in a link', (pair) => expect(parseQuery(pair).ignored).toEqual([pair]));
