/** Refuses a caller's input that makes no sense, with a RangeError that names the field. */
export function check(holds: boolean, field: string, expected: string): void {
  if (!holds) throw new RangeError(`${field} must be ${expected}`);
}
