export interface Town {
  code: string;
  name: string;
  district: string;
  /** Another municipality has the same name, diacritics aside. */
  namesake: boolean;
  altitudeM: number;
  /** A decimal string. */
  correction: string;
}

export type Towns = ReadonlyMap<string, Town>;
