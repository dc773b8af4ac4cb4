import bottleneck from './bottleneck.json?raw';
import fractions from './fractions.json?raw';
import oneFire from './one-fire.json?raw';
import overload from './overload.json?raw';
import pushAndShare from './push-and-share.json?raw';
import throughTheNight from './through-the-night.json?raw';

/** Scenario files with steps and goals, in the order of a course. An id is its file's name. */
export const LESSONS: readonly { id: string; text: string }[] = [
  { id: 'overload', text: overload },
  { id: 'push-and-share', text: pushAndShare },
  { id: 'through-the-night', text: throughTheNight },
  { id: 'fractions', text: fractions },
  { id: 'one-fire', text: oneFire },
  { id: 'bottleneck', text: bottleneck },
];
