/** What a frame posts to its host. Public: add to it, never change it. A frame listens to no messages. */
export interface ResultDetail {
  customer: string;
  kwh: string;
  offers: { id: string; standing: string; tariff: string | null; net: string | null; gross: string | null }[];
}

export type FrameMessage =
  | { type: 'plynomer:height'; height: number }
  /** `null` while the input is refused. */
  | { type: 'plynomer:result'; result: ResultDetail | null };
