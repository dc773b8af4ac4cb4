import { type Field, field } from '../api/field.ts';
import { type Port, powerPort } from '../api/port.ts';
import { SIDE_FIELDS } from '../api/sides.ts';

const MODULE_LINKS = 6;

export const MAX_LINKS = field.whole('Most links', {
  default: MODULE_LINKS,
  min: 1,
  advanced: true,
  help: 'How many power links can attach to it.',
});

/** The settings of every kind that sends. */
export const SENDER_FIELDS = {
  share: field.choice(
    'Sharing',
    { fair: 'Fair', even: 'Even, once', ordered: 'In link order' },
    { default: 'fair', advanced: true, help: 'How it divides what it has among links of one priority.' },
  ),
  ...SIDE_FIELDS,
};

/** The settings of a kind that can be made a module. */
export const POWER_FIELDS = {
  needsPower: field.flag('Needs power', { default: false, help: 'It becomes a module, and works only while powered.' }),
  maxLinks: MAX_LINKS,
};

export function powerPortIfNeeded(settings: { needsPower: boolean; maxLinks: number }): Port[] {
  return settings.needsPower ? [powerPort('module', settings.maxLinks)] : [];
}

export interface Stack {
  readonly item: string;
  readonly count: number;
}

export function stackField(label: string, role?: 'fuel' | 'cookable'): Field<Stack> {
  const fields = {
    item: field.item('Item', { required: true, role, help: 'What the stack is made of.' }),
    count: field.whole('Count', { default: 1, unit: 'items', help: 'How many are in the stack.' }),
  };
  const help = role === 'fuel' ? 'What it has to burn at tick 0.' : 'The items that it has at tick 0.';
  return field.record(label, fields, { absent: 'none', help });
}

export const FLUID_PROPERTIES = field.fluidProperties('Fluid properties', {
  advanced: true,
  absent: 'those of the fresh fluid',
  help: 'Values, such as temperature, that the fluid starts with.',
});

/** The setting of every kind that makes or converts. */
export const COUNT = field.whole('Count', {
  default: 1,
  min: 1,
  max: 4096,
  help: 'So many side by side, sharing their stores. Its other settings are those of one of them.',
});
