/** Hears how far a call is, from 0 to 1. */
export type Progress = (share: number) => void;

/** What the worker posts beside its answers. */
export interface ProgressMessage {
  readonly share?: number;
}

/** Progress is told in steps of this share at least, so that it does not flood the page. */
const STEP = 0.01;

let told = 0;

/** Tells the page how far the call in hand is. */
export const progress: Progress = (share) => {
  if (Math.abs(share - told) < STEP) return;
  told = share;
  postMessage({ share } satisfies ProgressMessage);
};
