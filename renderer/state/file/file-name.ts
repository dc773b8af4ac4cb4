import type { Scenario } from '../../../core/model/scenario.ts';
import { SCENARIO_EXTENSION } from '../../host/host.ts';

const MAX_STEM_LENGTH = 60;
const RESERVED_ON_WINDOWS = /^(con|prn|aux|nul|com\d|lpt\d)$/;

/** A name that every system accepts, from a scenario's own: `Plate works` gives `plate-works.json`. */
export function fileNameFor(scenarioName = '', extension = 'json'): string {
  const words = scenarioName.toLowerCase().match(/[\p{L}\p{M}\p{N}]+/gu) ?? ['untitled'];
  const stem = [...words.join('-')].slice(0, MAX_STEM_LENGTH).join('');
  return `${RESERVED_ON_WINDOWS.test(stem) ? `${stem}-scenario` : stem}.${extension}`;
}

/**
 * An answer's name begins with its student's, so that a class's answers can share a folder.
 * It ends in `.json`, which a school's hand-in page is likelier to take.
 */
export function fileNameOf(
  { student, name, start }: Scenario,
  extension = start ? 'json' : SCENARIO_EXTENSION,
): string {
  return fileNameFor([student, name].filter(Boolean).join(' '), extension);
}
