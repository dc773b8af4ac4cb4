import { field } from '../api/field.ts';
import type { Peer } from '../api/node-builder.ts';
import type { Program, ScreenRow } from '../api/program.ts';

export const RULES = field.list(
  'Rules',
  field.record('Rule', {
    watch: field.node('When', { absent: 'nothing', help: 'The node whose fullness is watched.' }),
    is: field.choice(
      'Is',
      { below: 'Below', above: 'Above' },
      { default: 'below', help: 'The side of the level that sets the rule off.' },
    ),
    level: field.whole('Level', {
      default: 20,
      max: 100,
      unit: '%',
      help: 'How full the watched node is when the rule acts.',
    }),
    target: field.node('Then switch', {
      kinds: ['switch', 'source'],
      absent: 'nothing',
      help: 'It must be on the computer’s power network.',
    }),
    turn: field.choice('To', { on: 'On', off: 'Off' }, { default: 'on', help: 'What the rule does to that switch.' }),
    until: field.whole('Until', {
      max: 100,
      unit: '%',
      absent: 'the level itself',
      help: 'It is switched back only at this level, so that it does not chatter.',
    }),
  }),
  { help: 'What Controller does.' },
);

export type ControllerRule = (typeof RULES.default)[number];

/** What a rule last did. It acts only when this changes, so a switch flipped by hand stays so until then. */
const UNDECIDED = 0;
const ACTIVE = 1;
const RELEASED = 2;

export const controller: Program = {
  id: 'controller',
  name: 'Controller',
  summary: 'Works switches by rules',
  icon: 'sliders-horizontal',
  scenes: [
    { id: 'status', name: 'Status' },
    { id: 'rules', name: 'Rules', form: 'rules' },
  ],
  load(computer, settings) {
    const { cells } = computer;
    const rules = (settings.rules as readonly ControllerRule[]).map((rule, index) => ({
      rule,
      state: computer.cell(`rule ${index}`, { initial: UNDECIDED, resetBy: ['rules', 'program'] }),
      watched: undefined as Peer | undefined,
      target: undefined as Peer | undefined,
    }));
    computer.whenBuilt(({ peer, network }) => {
      const reachable = rules.length > 0 ? network() : [];
      for (const each of rules) {
        each.watched = peer(each.rule.watch);
        each.target = reachable.find(({ id, behaviour }) => id === each.rule.target && behaviour.toggle);
      }
    });

    return {
      commands: rules.flatMap(({ rule }) => rule.target ?? []),
      tick() {
        for (const { rule, state, watched, target } of rules) {
          const percent = watched?.fullness(100);
          if (percent === undefined || !target) continue;
          const sign = rule.is === 'below' ? 1 : -1;
          let next = cells.get(state);
          if (sign * percent < sign * rule.level) next = ACTIVE;
          else if (sign * percent >= sign * (rule.until ?? rule.level)) next = RELEASED;
          if (next !== cells.get(state)) target.turn((next === ACTIVE) === (rule.turn === 'on'));
          cells.set(state, next);
        }
      },
      close() {
        for (const { state } of rules) cells.set(state, UNDECIDED);
      },
      scenes: () => ({
        status: rules.map(({ rule, state, watched, target }, index): ScreenRow => {
          const standing = cells.get(state) === ACTIVE ? 'active' : 'waiting';
          const isSound = target && watched?.fullness(100) !== undefined;
          return { node: rule.watch ?? '', rule: { index, state: isSound ? standing : 'unreachable' } };
        }),
      }),
    };
  },
};
