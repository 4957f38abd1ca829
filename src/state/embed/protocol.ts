/** What a frame posts to its host. Public: add to it, never change it. A frame listens to no messages. */
interface OfferDetail {
  id: string;
  standing: string;
  tariff: string | null;
  net: string | null;
  gross: string | null;
  /** We hold no aided price for it, so its totals are the most that it can cost. */
  upperBound?: true;
  /** Only an estimate has these. Its `net` and `gross` are then one point of the range, and not a price. */
  netLow?: string;
  netHigh?: string;
  grossLow?: string;
  grossHigh?: string;
}

export interface ResultDetail {
  customer: string;
  kwh: string;
  offers: OfferDetail[];
  /** `show` left offers out, so the first of these is not the cheapest that we know of. */
  narrowed?: true;
}

export type FrameMessage =
  | { type: 'plynomer:height'; height: number }
  /** Another screen opened, and its start should be in sight. */
  | { type: 'plynomer:scroll' }
  /** `null` while the input is refused. */
  | { type: 'plynomer:result'; result: ResultDetail | null };
