import type { ReactElement } from 'react';
import { setNodeSettings } from '../../../../core/editing/edits/node-settings.ts';
import { field } from '../../../../core/kinds/api/field.ts';
import type { MachineChoice } from '../../../../core/model/catalog/machines.ts';
import { choiceOf, machinesFor, namedMachine, nameOfType } from '../../../../core/model/catalog/machines.ts';
import type { ScenarioNode, Settings } from '../../../../core/model/scenario.ts';
import { FieldEditor } from '../../../forms/field-editor.tsx';
import { applyEdit } from '../../../state/document/apply-edit.ts';
import { useLockedSettings } from '../../../state/document/solving.ts';
import { useCatalog } from '../../../state/document/use-catalog.ts';
import { registryOptions } from '../../../state/registry.ts';

const PLAIN = '';

/** The machines that run all of a node's recipes, and the upgrades of the one that is chosen. */
export function MachineChoiceFields({ node }: { node: ScenarioNode }): ReactElement | null {
  const catalog = useCatalog();
  const isLocked = useLockedSettings({ nodes: [node] });
  const { settings = {} } = node;
  const choice: MachineChoice = settings;
  const listed = Array.isArray(settings.recipes) && settings.recipes.length > 0 ? settings.recipes : [settings.recipe];
  const recipes = listed.flatMap((id) => catalog.recipe(String(id)) ?? []);
  const [first] = recipes;
  const types = first
    ? machinesFor(first, catalog).filter((type) => recipes.every((each) => machinesFor(each, catalog).includes(type)))
    : [];
  if (types.length === 0) return null;

  const type = namedMachine(choice, catalog);
  const { upgrades: fitted = [] } = choice;
  const set = (label: string, change: Settings): string | undefined =>
    applyEdit(label, (scenario) => setNodeSettings(scenario, [node.id], change, registryOptions));
  const choose = (id: unknown): string | undefined => {
    const next = types.find((each) => each.id === id);
    const greedy = recipes.reduce((most, each) => ((each.energy ?? 0) > (most.energy ?? 0) ? each : most));
    const kept = fitted.filter((each) => next?.upgrades?.some((upgrade) => upgrade.id === each.id));
    const upgrades = kept.length > 0 ? kept : next && choiceOf(next, greedy).upgrades;
    return set('Change Machine', { machineType: next?.id ?? null, upgrades: upgrades ?? null });
  };
  const setFitted = (id: string, count: number): string | undefined => {
    const upgrades = [...fitted.filter((each) => each.id !== id), ...(count > 0 ? [{ id, count }] : [])];
    return set('Change Upgrades', { upgrades: upgrades.length > 0 ? upgrades : null });
  };
  const names = Object.fromEntries([...types.map((each) => [each.id, nameOfType(each)]), [PLAIN, 'Plain machine']]);

  return (
    <>
      <fieldset className="machine-choice" disabled={isLocked('machineType')}>
        <FieldEditor field={field.choice('Machine', names, { default: PLAIN })} value={type?.id} commit={choose} />
      </fieldset>
      <fieldset className="machine-choice" disabled={isLocked('upgrades')}>
        {type?.upgrades?.map((upgrade) => (
          <FieldEditor
            key={upgrade.id}
            field={field.whole(nameOfType(upgrade), { default: 0, max: upgrade.most })}
            value={fitted.find(({ id }) => id === upgrade.id)?.count}
            commit={(count) => setFitted(upgrade.id, Number(count ?? 0))}
          />
        ))}
      </fieldset>
    </>
  );
}
