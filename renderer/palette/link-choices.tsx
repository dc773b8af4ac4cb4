import { catalogOf } from '../../core/catalog/catalog.ts';
import { builtInRegistry } from '../../core/kinds/built-in.ts';
import { Wiring } from '../../core/kinds/wiring.ts';
import { addLink } from '../../core/scenario/edits.ts';
import { draftBetween, fits } from '../canvas/scene/link-plan.ts';
import type { Card } from '../canvas/scene/scene.ts';
import { useStage } from '../canvas/stage.ts';
import { applyEdit } from '../document/apply-edit.ts';
import { currentScenario } from '../document/document-store.ts';
import { focusCanvas } from '../keyboard/focus.ts';
import { KindIcon } from '../ui/kind-icon.tsx';
import { toast } from '../ui/toast-store.ts';
import type { Choice } from './search-dialog.tsx';

/** Every link that a card could have with another: usual ports before rare ones, then the nearest cards first. */
export function linkChoices(origin: Card): Choice[] {
  return [];
}
