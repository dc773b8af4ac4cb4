import { currentRegistry } from '../../../state/registry.ts';
import { Button } from '../../../ui/button.tsx';
import './catalog.css';
import { type ReactElement, useState } from 'react';
import { patched } from '../../../../core/base/plain-data.ts';
import type { Edit } from '../../../../core/editing/edits.ts';
import type { Catalog } from '../../../../core/model/catalog/catalog.ts';
import type { CatalogData, Recipe } from '../../../../core/model/catalog/catalog-data.ts';
import type { Scenario, Settings } from '../../../../core/model/scenario.ts';
import { FieldEditor } from '../../../forms/field-editor.tsx';
import { recipeWords } from '../../../forms/recipe-words.ts';
import { applyEdit } from '../../../state/document/apply-edit.ts';
import { currentScenario, useDocument } from '../../../state/document/document-store.ts';
import { useCatalog } from '../../../state/document/use-catalog.ts';
import { Dialog } from '../../../ui/dialog.tsx';
import { CATALOG_PAGES } from './catalog-pages.ts';
import { type CatalogPlace, showCatalog, useCatalogWindow } from './catalog-store.ts';
import { RecipeForm } from './recipe-form.tsx';
import { reviseCatalog } from './revise-catalog.ts';
import { entriesOf, saveEntry } from './save-entry.ts';

type List = keyof CatalogData;

/** Makes the edit and goes back to the list, which says what it did. Returns why it was refused. */
function changeList(list: List, done: string, change: (scenario: Scenario) => Edit): string | undefined {
  const result = change(currentScenario());
  if (!result.ok) return result.reason;
  showCatalog({ list, outcome: [done, ...result.dropped] });
  return applyEdit(`Change ${CATALOG_PAGES[list].title}`, () => result);
}

function EntryForm({ place, draft }: { place: CatalogPlace; draft: Settings }): ReactElement {
  const { list, index, machine } = place;
  const catalog = useCatalog();
  const [refusal, setRefusal] = useState<string>();
  const change = (key: string, value: unknown): undefined =>
    void showCatalog({
      ...place,
      draft: patched(draft, { [key]: value ?? null }),
      warnsOnClose: true,
      outcome: undefined,
    });
  const without = (scenario: Scenario): Edit =>
    reviseCatalog(
      scenario,
      list,
      entriesOf(scenario, list).filter((_, at) => at !== index),
    );
  const save = (): void => {
    const reason = changeList(list, 'Saved.', (scenario) => saveEntry(scenario, place));
    setRefusal(reason);
    if (reason === undefined && machine !== undefined) showCatalog(undefined);
  };
  return (
    <>
      <div className="catalog-scroll">
        <div className="catalog-fields">
          {Object.entries(CATALOG_PAGES[list].fields(draft, catalog)).map(([key, field]) => (
            <FieldEditor key={key} field={field} value={draft[key]} commit={(value) => change(key, value)} />
          ))}
        </div>
        {list === 'recipes' && (
          <RecipeForm
            recipe={draft as unknown as Recipe}
            settings={currentScenario().nodes.find(({ id }) => id === machine)?.settings}
            change={change}
          />
        )}
      </div>
      <footer className="catalog-buttons">
        {index !== undefined && (
          <Button onClick={() => setRefusal(changeList(list, 'Deleted.', without))}>Delete</Button>
        )}
        <p className="field-message refusal" role="alert">
          {refusal}
        </p>
        <Button look="outlined" onClick={() => showCatalog(machine ? undefined : { list })}>
          Cancel
        </Button>
        <Button look="primary" onClick={save}>
          Save
        </Button>
      </footer>
    </>
  );
}

function noteOn(list: List, entry: Settings, catalog: Catalog): string {
  if (list === 'recipes') return recipeWords(entry as unknown as Recipe, catalog);
  if (list === 'fuels') return `${entry.burnTime} ticks`;
  if (list !== 'furnaceTypes') return String(entry.id ?? entry.full);
  const { cooks = 'minecraft:smelting' } = entry;
  const recipes = catalog.recipes.filter(({ type }) => type === cooks);
  return recipes.map((recipe) => recipeWords(recipe, catalog)).join('; ') || 'No recipes yet';
}

function Entries({ list }: { list: List }): ReactElement {
  const catalog = useCatalog();
  const scenario = useDocument((state) => state.scenario);
  const { noun, blank = {} } = CATALOG_PAGES[list];
  return (
    <div className="catalog-scroll">
      {entriesOf(scenario, list).map((entry, index) => (
        // biome-ignore lint/suspicious/noArrayIndexKey: fuels and containers have no ids.
        <div key={index} className="catalog-buttons">
          <button
            type="button"
            className="box catalog-entry"
            onClick={() => showCatalog({ list, index, draft: entry })}
          >
            <b>{String(entry.name ?? catalog.nameOf(String(entry.id ?? entry.item ?? entry.empty)))}</b>
            <span className="option-note">{noteOn(list, entry, catalog)}</span>
          </button>
          {list === 'furnaceTypes' && (
            <Button
              look="outlined"
              onClick={() => {
                const type = entry.cooks ?? 'minecraft:smelting';
                showCatalog({ list: 'recipes', draft: { ...CATALOG_PAGES.recipes.blank, type } });
              }}
            >
              Add a recipe
            </Button>
          )}
        </div>
      ))}
      <Button look="outlined" onClick={() => showCatalog({ list, draft: blank })}>
        New {noun}
      </Button>
    </div>
  );
}

function HeatBlacklist(): ReactElement {
  const { furnaceTypes, heatBlacklist } = useCatalog();
  const kinds = currentRegistry().kinds.filter(({ firebox }) => firebox);
  const names = new Map(furnaceTypes.map(({ id, name = id }) => [id, name]));
  for (const { id, name } of kinds) names.set(id, `Every ${name.toLowerCase()}`);
  const set = (id: string, barred: unknown): string | undefined =>
    changeList('heatBlacklist', 'Saved.', (scenario) => {
      const others = (scenario.heatBlacklist ?? []).filter((other) => other !== id);
      return reviseCatalog(scenario, 'heatBlacklist', barred ? [...others, id] : others);
    });
  return (
    <div className="catalog-scroll catalog-fields">
      {[...names].map(([id, label]) => (
        <FieldEditor
          key={id}
          field={{ type: 'flag', label, default: false }}
          value={heatBlacklist.has(id)}
          commit={(barred) => set(id, barred)}
        />
      ))}
    </div>
  );
}

function close(place: CatalogPlace): void {
  const outcome = ['This entry is not saved. Save it, or close again to drop the changes.'];
  showCatalog(place.warnsOnClose ? { ...place, warnsOnClose: false, outcome } : undefined);
}

/** Edits what the scenario adds to the built-in catalog. Each save is one undo step. */
export function CatalogWindow(): ReactElement | null {
  const place = useCatalogWindow((state) => state.place);
  const scenario = useDocument((state) => state.scenario);
  if (!place) return null;
  const { list, draft, outcome } = place;
  const lists = list === 'heatBlacklist' ? <HeatBlacklist /> : <Entries list={list} />;
  return (
    <Dialog title="Catalog" className="catalog" onClose={() => close(place)}>
      <div className="catalog-body">
        <nav aria-label="Lists">
          {(Object.keys(CATALOG_PAGES) as List[]).map((each) => (
            <Button
              key={each}
              aria-current={each === list}
              disabled={draft !== undefined}
              onClick={() => showCatalog({ list: each })}
            >
              {CATALOG_PAGES[each].title}
              <span className="option-note">{scenario[each]?.length || ''}</span>
            </Button>
          ))}
        </nav>
        <div className="catalog-page">
          <p className="muted">{CATALOG_PAGES[list].about}</p>
          {draft ? <EntryForm place={place} draft={draft} /> : lists}
          <p role="status">{outcome?.join(' ')}</p>
        </div>
      </div>
    </Dialog>
  );
}
