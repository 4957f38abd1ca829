import { type Audience, AUDIENCES } from '../engine/prices/audience.ts';
import { audienceMessages } from '../i18n/messages/audiences.ts';

/** Each kind of customer once, in the usual order. */
export function namedAudiences(audiences: readonly Audience[]): string {
  const names = AUDIENCES.filter((audience) => audiences.includes(audience)).map((it) => audienceMessages.en[it]);
  return new Intl.ListFormat('en-GB').format(names);
}
