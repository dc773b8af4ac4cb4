import { create } from 'zustand';
import { type Theme, usePreferences } from './preferences.ts';

/** The theme on screen. It changes after the tokens have, so a subscriber can read the new colours. */
export const useTheme = create<{ readonly theme: Theme }>(() => ({ theme: 'light' }));

export function toggleTheme(): void {
  usePreferences.setState({ theme: useTheme.getState().theme === 'dark' ? 'light' : 'dark' });
}

/** Keeps the page in the user's theme, or the system's until they pick one. */
export function followTheme(): void {
  const systemDark = matchMedia('(prefers-color-scheme: dark)');
  const apply = (): void => {
    const theme = usePreferences.getState().theme ?? (systemDark.matches ? 'dark' : 'light');
    document.documentElement.dataset.theme = theme;
    if (theme !== useTheme.getState().theme) useTheme.setState({ theme });
  };
  systemDark.addEventListener('change', apply);
  usePreferences.subscribe(apply);
  apply();
}
