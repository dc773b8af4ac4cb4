import type { NewNode } from '../../../../core/editing/edits.ts';
import { catalogOf } from '../../../../core/model/catalog/catalog.ts';
import { patternsOf } from '../../../../core/model/catalog/entries.ts';
import type { Scenario } from '../../../../core/model/scenario.ts';
import { LIBRARY_ENTRIES } from '../../../library/library-entries.ts';
import { makersFor } from '../../../library/makers.ts';
import { type PartEntry, partEntries } from '../../../library/part-entries.ts';
import { leftWords } from '../../../library/stock-words.ts';
import { recipesOf } from '../../../state/document/node-recipes.ts';
import { type DraggedLink, planToNode, variantsFor } from './joining.ts';

/** One line of the search on the canvas. */
export interface NodeChoice {
  readonly name: string;
  readonly detail: string;
  readonly node: NewNode;
}

/** Offers nodes for the end of a link, or for a bare spot if there is no link. It answers for their fitting. */
type ChoiceSource = (scenario: Scenario, loose?: DraggedLink) => readonly NodeChoice[];

/** Those that fit by a port in common use come first; within each lot, kinds come before presets. */
function libraryChoices(scenario: Scenario, loose?: DraggedLink): NodeChoice[] {
  const ranked = LIBRARY_ENTRIES.flatMap(({ name, kind, isPreset, node }) => {
    const choice = { name, detail: isPreset ? `${kind.name} preset` : kind.summary, node, rank: Number(isPreset) };
    if (!loose) return [choice];
    for (const variant of variantsFor(node, loose.socket.port.medium)) {
      const plan = planToNode(scenario, loose, { ...variant, id: `new ${loose.card.id}` });
      if (plan.outcome !== 'link') continue;
      return [{ ...choice, node: variant, rank: choice.rank + (plan.target.socket.port.minor ? 2 : 0) }];
    }
    return [];
  });
  return ranked.sort((a, b) => a.rank - b.rank);
}

function makerChoices(scenario: Scenario, loose?: DraggedLink): NodeChoice[] {
  return loose?.socket.port.direction === 'in' ? makersFor(scenario, loose.card.node, loose.socket.port.medium) : [];
}

/** For a machine's input, a supply of each thing that its recipe takes. */
function supplyChoices(scenario: Scenario, loose?: DraggedLink): NodeChoice[] {
  const carries = loose?.socket.port.medium;
  if (loose?.socket.port.direction !== 'in' || (carries !== 'item' && carries !== 'fluid')) return [];
  const catalog = catalogOf(scenario);
  const inputs = recipesOf(loose.card.node, catalog).flatMap((recipe) => recipe.inputs);
  const taken = inputs.flatMap((entry) =>
    patternsOf(entry, carries)
      .flatMap((pattern) => catalog.members(pattern, carries))
      .slice(0, 1),
  );
  return [...new Set(taken)].map((resource) => {
    const name = `${catalog.nameOf(resource)} supply`;
    const node = { kind: 'supply', label: name, settings: { carries, resource } };
    return { name, detail: `What ${loose.card.name} takes`, node };
  });
}

function partChoices(parts: readonly PartEntry[], scenario: Scenario, loose?: DraggedLink): NodeChoice[] {
  const fits = (node: NewNode): boolean =>
    !loose || planToNode(scenario, loose, { ...node, id: `new ${loose.card.id}` }).outcome === 'link';
  return parts
    .filter(({ left, node }) => left > 0 && fits(node))
    .map(({ name, left, node }) => ({ name, detail: leftWords(left), node }));
}

/** In the order in which they are listed. */
const SOURCES: readonly ChoiceSource[] = [makerChoices, supplyChoices, libraryChoices];

export function choicesFor(scenario: Scenario, loose?: DraggedLink): NodeChoice[] {
  const parts = partEntries(scenario);
  if (parts) return partChoices(parts, scenario, loose);
  return SOURCES.flatMap((source) => source(scenario, loose));
}
