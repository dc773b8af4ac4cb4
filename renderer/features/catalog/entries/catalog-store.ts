import { create } from 'zustand';
import type { CatalogData } from '../../../../core/model/catalog/catalog-data.ts';
import type { Settings } from '../../../../core/model/scenario.ts';

export interface CatalogPlace {
  readonly list: keyof CatalogData;
  /** The entry in the form, not yet saved. */
  readonly draft?: Settings;
  /** The draft has changes, and the user has not yet been told that closing would drop them. */
  readonly warnsOnClose?: boolean;
  /** Which of the scenario's entries the draft replaces; absent for a new one. */
  readonly index?: number;
  /** The machine that takes the recipe once it is saved. */
  readonly machine?: string;
  /** What the last change did. */
  readonly outcome?: readonly string[];
}

/** `place` is absent while the catalog window is closed. */
export const useCatalogWindow = create<{ readonly place?: CatalogPlace }>(() => ({}));

export function showCatalog(place: CatalogPlace | undefined): void {
  useCatalogWindow.setState({ place });
}
