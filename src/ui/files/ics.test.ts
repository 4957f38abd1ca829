import { afterEach, beforeEach, expect, it, vi } from 'vitest';
import { toIcs } from './ics.ts';

const EVENT = { id: 'switch-notice', day: '2027-01-15', title: 'Výpoveď', description: 'Pošlite ju' };
const linesOf = (event) => toIcs([event]).replaceAll('\r\n ', '').split('\r\n');
const valueOf = (lines, name) => lines.find((line) => line.startsWith(`${name}:`))?.slice(name.length + 1);

beforeEach(() => vi.setSystemTime('2026-12-17T10:00:00Z'));
afterEach(() => vi.useRealTimers());

it.each(['a', 'ľščťž ', '€', '🔥'])('folds %s at 75 octets, and unfolding gives the text back', (piece) => {
  const event = { ...EVENT, title: piece.repeat(120), description: piece.repeat(200) };
  const octets = toIcs([event])
    .split('\r\n')
    .map((line) => Buffer.byteLength(line));
  expect(Math.max(...octets)).toBeLessThanOrEqual(75);
  expect(Buffer.from(toIcs([event])).toString()).not.toContain('\ufffd');
  expect(valueOf(linesOf(event), 'SUMMARY')).toBe(event.title);
  expect(valueOf(linesOf(event), 'DESCRIPTION')).toBe(event.description);
});

it('gives a corrected event the same identity and a higher version', () => {
  const first = linesOf(EVENT);
  vi.setSystemTime('2026-12-17T10:00:05Z');
  const corrected = linesOf({ ...EVENT, day: '2027-02-01' });
  expect(corrected).toContain('DTSTART;VALUE=DATE:20270201');
  expect([valueOf(first, 'UID'), valueOf(corrected, 'UID')]).toEqual([
    'switch-notice@plynomer',
    'switch-notice@plynomer',
  ]);
  expect(valueOf(corrected, 'SEQUENCE') - valueOf(first, 'SEQUENCE')).toBe(5);
});

it.each(['America/Los_Angeles', 'Pacific/Auckland'])('writes one whole day and its reminder, in %s too', (zone) => {
  vi.stubEnv('TZ', zone);
  const lines = linesOf({ ...EVENT, description: 'a, b; c\nd' });
  vi.unstubAllEnvs();
  const wanted = [
    'DTSTART;VALUE=DATE:20270115',
    'DTEND;VALUE=DATE:20270116',
    'TRIGGER:-PT15H',
    'DESCRIPTION:a\\, b\\; c\\nd',
  ];
  expect(lines).toEqual(expect.arrayContaining(wanted));
  expect(lines.slice(-2)).toEqual(['END:VCALENDAR', '']);
});

it('withdraws a cancelled event, and its reminder with it', () => {
  expect(linesOf(EVENT)).toEqual(expect.arrayContaining(['STATUS:CONFIRMED', 'BEGIN:VALARM']));
  const cancelled = linesOf({ ...EVENT, cancelled: true });
  expect(cancelled).toContain('STATUS:CANCELLED');
  expect(cancelled).not.toContain('BEGIN:VALARM');
});

it.each([
  ['2027-01-28', 'FREQ=MONTHLY;COUNT=11'],
  ['2027-01-29', 'FREQ=MONTHLY;COUNT=11;BYMONTHDAY=28,29;BYSETPOS=-1'],
  ['2027-01-31', 'FREQ=MONTHLY;COUNT=11;BYMONTHDAY=28,29,30,31;BYSETPOS=-1'],
])('repeats monthly from %s without skipping February', (day, rule) => {
  expect(valueOf(linesOf({ ...EVENT, day, months: 11 }), 'RRULE')).toBe(rule);
  expect(valueOf(linesOf({ ...EVENT, day }), 'RRULE')).toBeUndefined();
});
