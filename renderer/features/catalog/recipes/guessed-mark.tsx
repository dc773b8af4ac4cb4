import './guessed.css';
import { CircleQuestionMark } from 'lucide-react';
import type { ReactElement } from 'react';
import type { Recipe } from '../../../../core/model/catalog/catalog-data.ts';
import type { ScenarioNode } from '../../../../core/model/scenario.ts';
import { usePacks } from '../../../state/document/pack-store.ts';
import { useIsSolving } from '../../../state/document/solving.ts';
import { useCatalog } from '../../../state/document/use-catalog.ts';
import { Button } from '../../../ui/button.tsx';
import { showCorrection } from './correction-store.ts';

const WHY = 'Its mod’s format is not fully known, so its ingredients, time and energy may be wrong.';

function useGuessed({ settings }: ScenarioNode): Recipe | undefined {
  const catalog = useCatalog();
  const ids = [settings?.recipe, settings?.recipes].flat();
  return ids.map((id) => catalog.recipe(String(id))).find((recipe) => recipe?.guessed);
}

export function GuessedBadge(): ReactElement {
  return (
    <span className="guessed-badge" title={WHY}>
      <CircleQuestionMark size={13} aria-hidden />
      Guessed
    </span>
  );
}

/** On the card of a machine that runs a guessed recipe. */
export function GuessedTag({ node }: { node: ScenarioNode }): ReactElement | null {
  return useGuessed(node) ? <GuessedBadge /> : null;
}

/** In its inspector, with the way to put the guess right where its pack is there. */
export function GuessedNote({ node }: { node: ScenarioNode }): ReactElement | null {
  const type = useGuessed(node)?.type;
  const canCorrect = usePacks(({ merged }) => merged?.guessedTypes.some((each) => each.type === type));
  const isSolving = useIsSolving();
  if (!type) return null;
  return (
    <section className="guessed-note">
      <p>This recipe is guessed. {WHY}</p>
      {canCorrect && !isSolving && (
        <Button look="small outlined" onClick={() => showCorrection(type)}>
          Correct this type…
        </Button>
      )}
    </section>
  );
}
