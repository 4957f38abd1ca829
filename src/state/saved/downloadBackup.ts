import type { Day } from '../../engine/basics/calendar.ts';
import { download } from '../../ui/files/download.ts';
import { savedEntries, toBackup } from './backup.ts';

export function downloadBackup(name: string, today: Day): void {
  download(`${name}-${today}.json`, toBackup(savedEntries().entries), 'application/json');
}
