import type { Drafts, LeftDraft } from './host.ts';

const KEY_PREFIX = 'tickworks.draft.';

/** A page that is being reloaded may let go of its lock a moment after its successor starts. */
const LOCK_WAIT_MS = 400;

/** Takes the key's lock for the life of the tab. The browser frees it however the tab ends, which marks a draft as left. */
function claim(key: string): Promise<boolean> {
  // A page on plain HTTP, other than loopback, has no locks, and takes every draft for left.
  if (!navigator.locks) return Promise.resolve(true);
  return new Promise((resolve) => {
    const hold = (): Promise<never> => new Promise(() => resolve(true));
    navigator.locks.request(key, { signal: AbortSignal.timeout(LOCK_WAIT_MS) }, hold).catch(() => resolve(false));
  });
}

function read(key: string): LeftDraft | null {
  try {
    const draft = JSON.parse(localStorage.getItem(key) ?? '');
    return typeof draft.text === 'string' && typeof draft.title === 'string' && draft.keptAt > 0 ? draft : null;
  } catch {
    return null;
  }
}

/** Unsaved work in local storage, under one key for each tab. */
export function createBrowserDrafts(): Drafts {
  let own = `${KEY_PREFIX}${crypto.getRandomValues(new Uint32Array(3)).join('-')}`;
  let offered: string | undefined;
  navigator.locks?.request(own, () => new Promise(() => {})).catch(() => {});

  return {
    async keep(draft) {
      try {
        if (draft) localStorage.setItem(own, JSON.stringify({ ...draft, keptAt: Date.now() }));
        else localStorage.removeItem(own);
      } catch (error) {
        const isFull = (error as Error).name === 'QuotaExceededError';
        throw new Error(`The browser’s storage is ${isFull ? 'full' : 'turned off'}.`);
      }
    },
    async findLeft() {
      const keys = Object.keys(localStorage).filter((key) => key.startsWith(KEY_PREFIX) && key !== own);
      const newestFirst = keys
        .map((key) => ({ key, keptAt: read(key)?.keptAt ?? 0 }))
        .sort((a, b) => b.keptAt - a.keptAt);
      for (const { key } of newestFirst) {
        const draft = (await claim(key)) && read(key);
        if (!draft) continue;
        offered = key;
        return draft;
      }
      return null;
    },
    async adoptLeft() {
      own = offered ?? own;
      offered = undefined;
    },
    async discardLeft() {
      if (offered) localStorage.removeItem(offered);
    },
  };
}
