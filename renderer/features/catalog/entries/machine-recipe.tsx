import type { ReactElement } from 'react';
import { wordsFromId } from '../../../../core/base/id.ts';
import { recipeName } from '../../../../core/model/catalog/recipe-index.ts';
import type { ScenarioNode, Settings } from '../../../../core/model/scenario.ts';
import { useDocument } from '../../../state/document/document-store.ts';
import { recipesOf } from '../../../state/document/node-recipes.ts';
import { useIsSolving } from '../../../state/document/solving.ts';
import { useCatalog } from '../../../state/document/use-catalog.ts';
import { useNodeDetails } from '../../../state/run/watch.ts';
import { Button } from '../../../ui/button.tsx';
import { Fold } from '../../../ui/fold.tsx';
import { MachineChoiceFields } from '../machines/machine-choice.tsx';
import { CATALOG_PAGES } from './catalog-pages.ts';
import { showCatalog } from './catalog-store.ts';
import { RecipeRates } from './recipe-rates.tsx';

/** A machine's rates, and the ways into the recipe editor. */
function MachineRecipe({ node: { id, settings = {} } }: { node: ScenarioNode }): ReactElement {
  const recipe = useCatalog().recipe(String(settings.recipe));
  const index = useDocument(({ scenario }) => scenario.recipes?.findLastIndex((own) => own.id === recipe?.id) ?? -1);
  const isSolving = useIsSolving();
  const rpm = useNodeDetails(id)?.report.rpm || undefined;
  const button = (words: string, draft: Settings | undefined, at?: number): ReactElement => (
    <Button
      look="small outlined"
      aria-label={`${words} recipe`}
      onClick={() => showCatalog({ list: 'recipes', draft, index: at, machine: id })}
    >
      {words}…
    </Button>
  );
  return (
    <div className="machine-recipe">
      {!isSolving && (
        <div className="catalog-buttons">
          {index >= 0 && button('Edit', { ...recipe }, index)}
          {recipe &&
            button('Copy', {
              ...recipe,
              id: undefined,
              type: settings.machineType ? recipe.type : undefined,
              name: `${recipe.name ?? wordsFromId(recipe.id)} copy`,
            })}
          {button('New', CATALOG_PAGES.recipes.blank)}
        </div>
      )}
      {recipe && (
        <RecipeRates
          recipe={recipe}
          choice={settings}
          rpm={rpm}
          count={Number(settings.count ?? 1)}
          overclockers={Number(settings.overclockers ?? 0)}
        />
      )}
      {recipe?.note && <p className="field-message">{recipe.note}</p>}
    </div>
  );
}

/** The rates of each recipe in a machine's list, which stands in place of its one recipe. */
function ListedRecipes({ node }: { node: ScenarioNode }): ReactElement {
  const { count = 1, overclockers = 0, recipe: unused } = node.settings ?? {};
  return (
    <div className="machine-recipe">
      {unused !== undefined && <p className="field-message">While it has a list, its one recipe is not used.</p>}
      {recipesOf(node, useCatalog()).map((recipe) => (
        <Fold key={recipe.id} title={recipeName(recipe)}>
          <RecipeRates recipe={recipe} count={Number(count)} overclockers={Number(overclockers)} />
        </Fold>
      ))}
    </div>
  );
}

/** The machine stands under the recipe, and the rates under the last of the settings that decide them. */
export function RecipeNote({ node, setting }: { node: ScenarioNode; setting: string }): ReactElement | false {
  const hasList = Array.isArray(node.settings?.recipes) && node.settings.recipes.length > 0;
  if (setting === 'recipe') return <MachineChoiceFields node={node} />;
  return setting === 'overclockers' && (hasList ? <ListedRecipes node={node} /> : <MachineRecipe node={node} />);
}
