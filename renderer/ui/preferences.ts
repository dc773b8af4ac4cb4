import { create } from 'zustand';
import { persist } from 'zustand/middleware';

export type Theme = 'light' | 'dark';

/** What the user chose about the editor itself. It is remembered between starts and never saved in a scenario. */
interface Preferences {
  /** Absent until the user picks one: the system's theme applies. */
  readonly theme?: Theme;
  readonly libraryOpen: boolean;
  readonly inspectorOpen: boolean;
  /** The id of the dock's open tab, or null while the dock is folded. */
  readonly dockTab: string | null;
}

export const usePreferences = create<Preferences>()(
  persist((): Preferences => ({ libraryOpen: true, inspectorOpen: true, dockTab: null }), {
    name: 'tickworks.preferences',
  }),
);
