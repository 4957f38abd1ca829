/** The supply points after the first. In the form they are one text: a line for each, with tabs between its fields. */
import type { ProfileName } from '../../engine/basics/catalogue.ts';
import type { SupplyPoint } from '../../engine/comparison/supplyPoints.ts';
import type { Conversion } from '../../engine/consumption/m3ToKwh.ts';
import type { Format } from '../../i18n/format.ts';
import { readConsumption } from '../../input/consumption.ts';
import type { Reading } from '../../input/reading.ts';

export type PointTexts = Record<'kwh' | 'tariff' | 'profile', string>;

function split(text: string, betweenPoints: string, betweenFields: string): PointTexts[] {
  return (text ? text.split(betweenPoints) : []).map((point) => {
    const [kwh = '', tariff = '', profile = ''] = point.split(betweenFields);
    return { kwh, tariff, profile };
  });
}

export const splitPoints = (text: string): PointTexts[] => split(text, '\n', '\t');

export function joinPoints(points: readonly PointTexts[]): string {
  return points.map(({ kwh, tariff, profile }) => [kwh.replaceAll('\t', ' '), tariff, profile].join('\t')).join('\n');
}

export function pointsTextOf(parameter: string, format: Format): string {
  return joinPoints(split(parameter, ',', ':').map((point) => ({ ...point, kwh: format.typed(point.kwh) })));
}

/** Gives the parameter. A point that is still blank is left out. */
export function readPoints(text: string, conversion: Conversion): Reading<string> {
  const points: string[] = [];
  for (const { kwh, tariff, profile } of splitPoints(text)) {
    if (kwh.trim() === '') continue;
    const { value, problem } = readConsumption(kwh, 'kwh', conversion);
    if (problem) return { problem };
    points.push([value.kwh.toFixed(), tariff, profile].join(':').replace(/:+$/, ''));
  }
  return { value: points.join() };
}

export function parsePoints(parameter: string): SupplyPoint[] {
  return split(parameter, ',', ':').map(({ kwh, tariff, profile }) => ({
    yearlyKwh: kwh,
    tariff: tariff ? Number(tariff) : undefined,
    profile: (profile || undefined) as ProfileName | undefined,
  }));
}
