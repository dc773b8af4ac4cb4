import type { Medium } from '../../core/base/medium.ts';

interface MediumStyle {
  /** Path data about the origin, some 14 units across: the socket, and what is seen moving along a link. */
  readonly shape: string;
  readonly width: number;
  readonly dash: readonly number[];
  /** The flow per tick that moves at a walking pace. */
  readonly usualFlow: number;
}

/** Shape and line tell the media apart without their colours. */
export const MEDIUM_STYLES: Record<Medium, MediumStyle> = {
  power: { shape: 'M-7 0-3.5-6.2H3.5L7 0 3.5 6.2H-3.5Z', width: 3, dash: [14, 6, 0.1, 6], usualFlow: 1 },
  rotation: { shape: 'M-2.6-7H2.6V-2.6H7V2.6H2.6V7H-2.6V2.6H-7V-2.6H-2.6Z', width: 5, dash: [18, 9], usualFlow: 16 },
  energy: { shape: 'M0-7.5 7.5 0 0 7.5-7.5 0Z', width: 3, dash: [], usualFlow: 16 },
  fluid: { shape: 'M-6.5 0a6.5 6.5 0 1 0 13 0a6.5 6.5 0 1 0-13 0Z', width: 8, dash: [], usualFlow: 0.02 },
  heat: { shape: 'M0-7.5 7.5 6H-7.5Z', width: 3.5, dash: [0.1, 7], usualFlow: 1 },
  item: { shape: 'M-5.8-5.8H5.8V5.8H-5.8Z', width: 3, dash: [7, 7], usualFlow: 0.125 },
};

const WALKING_PACE = 48;

/** Position units a second. Four times the flow moves twice as fast, within what the eye can follow. */
export function paceOf(medium: Medium, flow: number): number {
  if (!(flow > 0)) return 0;
  return Math.min(240, Math.max(10, WALKING_PACE * Math.sqrt(flow / MEDIUM_STYLES[medium].usualFlow)));
}
