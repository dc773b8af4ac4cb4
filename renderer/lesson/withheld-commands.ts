import { IS_HANDOUT } from '../host/is-handout.ts';
import { isSolving } from '../state/document/solving.ts';

/** The ids of commands that would solve a lesson for the student, or change what only its teacher may. */
const WITHHELD = new Set([
  'catalog',
  'dock-steps',
  'add-event',
  'size-to-target',
  'import-pack',
  'packs',
  'recipes',
  'replace-kind',
  'reset-to-defaults',
]);

export function isWithheld(commandId: string): boolean {
  if (IS_HANDOUT && commandId === 'edit-lesson') return true;
  return WITHHELD.has(commandId) && isSolving();
}
