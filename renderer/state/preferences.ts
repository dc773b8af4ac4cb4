import { create } from 'zustand';
import { createJSONStorage, persist } from 'zustand/middleware';
import type { DisplayUnits } from '../../core/base/format.ts';

export type Theme = 'light' | 'dark';

/** What the user chose about the editor itself. It is remembered between starts and never saved in a scenario. */
interface Preferences {
  /** Absent until the user picks one: the system's theme applies. */
  readonly theme?: Theme;
  readonly libraryOpen: boolean;
  readonly inspectorOpen: boolean;
  /** The id of the dock's open tab, or null while the dock is folded. */
  readonly dockTab: string | null;
  /** Pixels. Absent until the user resizes the dock. */
  readonly dockHeight?: number;
  readonly units: DisplayUnits;
  /** Whether the canvas shows how hard each node and link works. */
  readonly utilisation?: boolean;
  /** Where the web build is hosted, for links. */
  readonly webAddress?: string;
  /** Whether the tutorial has been taken or declined. */
  readonly tutorialAnswered?: boolean;
}

/** Where the storage is full, a choice lasts until the page closes. */
function remember(key: string, value: string): void {
  try {
    localStorage.setItem(key, value);
  } catch (error) {
    console.warn(error);
  }
}

export const usePreferences = create<Preferences>()(
  persist((): Preferences => ({ libraryOpen: true, inspectorOpen: true, dockTab: null, units: {} }), {
    name: 'tickworks.preferences',
    storage: createJSONStorage(() => ({
      getItem: localStorage.getItem.bind(localStorage),
      setItem: remember,
      removeItem: localStorage.removeItem.bind(localStorage),
    })),
  }),
);
