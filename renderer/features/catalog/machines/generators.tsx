import type { ReactElement } from 'react';
import { parseFluidAmount } from '../../../../core/base/fluid-amount.ts';
import type { DisplayUnits } from '../../../../core/base/format.ts';
import { wordsFromId } from '../../../../core/base/id.ts';
import { search } from '../../../../core/base/search.ts';
import { energyIn } from '../../../../core/kinds/parts/plant-fuel.ts';
import type { Catalog } from '../../../../core/model/catalog/catalog.ts';
import type { GeneratorType } from '../../../../core/model/catalog/machine-type.ts';
import { nameOfType } from '../../../../core/model/catalog/machines.ts';
import type { ScenarioNode } from '../../../../core/model/scenario.ts';
import { EntryButton } from '../../../library/entry-button.tsx';
import { kindChoosing } from '../../../library/makers.ts';
import { fullFigure, useDisplayUnits } from '../../../state/display-units.ts';
import { useCatalog } from '../../../state/document/use-catalog.ts';
import { counted } from '../../../ui/counted.ts';
import { Fold } from '../../../ui/fold.tsx';
import { FigureTable } from './figure-table.tsx';

const MOST_FUELS_SHOWN = 12;

/** Such as `320 E/t`, or for a boiler `8 mB/t of Steam`. */
function outputWords({ output, boils, daylight }: GeneratorType, catalog: Catalog, units: DisplayUnits): string {
  if (!boils) return fullFigure(output, 'energy/t', units) + (daylight ? ' by day' : '');
  const rate = fullFigure(parseFluidAmount(boils.steamRate).valueOf(), 'fluid/t', { fluid: 'mB', ...units });
  return `${rate} of ${catalog.nameOf(boils.steam)}`;
}

/** The generators and boilers of the packs and the scenario, in the library, by mod. */
export function GeneratorList({ query }: { query: string }): ReactElement | null {
  const catalog = useCatalog();
  const units = useDisplayUnits();
  const kind = kindChoosing('generatorType');
  const modOf = ({ id }: GeneratorType): string => wordsFromId(id.split(':')[0]);
  const all = catalog.generatorTypes.map((type) => ({ name: nameOfType(type), type }));
  const isSearch = query.trim() !== '';
  const found = isSearch
    ? search(all, query, ({ type }) => `${modOf(type)} ${type.boils ? 'boiler' : 'generator'}`)
    : all;
  if (!kind || found.length === 0) return null;

  const buttons = found.map(({ name, type }) => (
    <EntryButton
      key={type.id}
      entry={{ kind, name, isPreset: true, node: { kind: kind.id, settings: { generatorType: type.id } } }}
      detail={`${modOf(type)}, ${outputWords(type, catalog, units)}`}
    />
  ));
  return (
    <section aria-label="From your mods">
      <h2 className="eyebrow">From your mods</h2>
      {isSearch ? buttons : <Fold title={`${counted(found.length, 'generator')} and boilers`}>{buttons}</Fold>}
    </section>
  );
}

/** What the chosen generator makes, and from what. */
export function GeneratorFacts({ node, setting }: { node: ScenarioNode; setting: string }): ReactElement | null {
  const catalog = useCatalog();
  const units = useDisplayUnits();
  const type = setting === 'generatorType' ? catalog.generatorType(String(node.settings?.generatorType)) : undefined;
  if (!type) return null;
  const { fuels = [], energyPerBurnTick, note } = type;
  const energy = (figure: number): string => fullFigure(figure, 'energy', units);
  const rows = [
    ['Makes', outputWords(type, catalog, units)],
    ...(energyPerBurnTick
      ? [['Coal (any fuel burns)', energy(energyIn(type, 'item', 'minecraft:coal', catalog))]]
      : []),
    ...fuels
      .slice(0, MOST_FUELS_SHOWN)
      .map(({ item, fluid, energy: worth }) => [
        `${catalog.nameOf(item ?? fluid ?? '')}${fluid ? ', 1 B' : ''}`,
        energy(worth),
      ]),
    ...(fuels.length > MOST_FUELS_SHOWN ? [[`And ${counted(fuels.length - MOST_FUELS_SHOWN, 'other fuel')}`, '']] : []),
  ];
  return (
    <div className="machine-recipe">
      <FigureTable label="Output and fuels" rows={rows} />
      {note && <p className="field-message">{note}</p>}
    </div>
  );
}
