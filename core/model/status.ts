/** How a status should strike the eye, from best to worst. */
export const TONES = ['active', 'idle', 'off', 'warning', 'danger'] as const;
export type Tone = (typeof TONES)[number];

/** Every status that a node can report, with its words on screen. */
export const STATUSES = {
  idle: { words: 'Idle', tone: 'idle' },
  working: { words: 'Working', tone: 'active' },
  online: { words: 'Online', tone: 'active' },
  offline: { words: 'Offline', tone: 'off' },
  overloaded: { words: 'Overloaded', tone: 'danger' },
  powered: { words: 'Powered', tone: 'active' },
  unpowered: { words: 'Unpowered', tone: 'off' },
  flowing: { words: 'Flowing', tone: 'active' },
  charging: { words: 'Charging', tone: 'active' },
  discharging: { words: 'Discharging', tone: 'active' },
  filling: { words: 'Filling', tone: 'active' },
  draining: { words: 'Draining', tone: 'active' },
  full: { words: 'Full', tone: 'idle' },
  empty: { words: 'Empty', tone: 'idle' },
  starved: { words: 'Starved', tone: 'warning' },
  blocked: { words: 'Blocked', tone: 'warning' },
  'no-fuel': { words: 'No fuel', tone: 'warning' },
  'no-energy': { words: 'No energy', tone: 'warning' },
  'not-set-up': { words: 'Not set up', tone: 'warning' },
  dark: { words: 'Night', tone: 'idle' },
  travelling: { words: 'Travelling', tone: 'active' },
  docked: { words: 'At station', tone: 'active' },
  'no-rotation': { words: 'Not turning', tone: 'warning' },
} as const satisfies Record<string, { words: string; tone: Tone }>;

export type Status = keyof typeof STATUSES;

export const STATUS_LIST = Object.keys(STATUSES) as readonly Status[];

/** Each status's index in `STATUS_LIST`, which is how cells and frames hold it. */
export const STATUS_CODE = Object.fromEntries(STATUS_LIST.map((status, code) => [status, code])) as Readonly<
  Record<Status, number>
>;
