import type { Drafts, LeftDraft } from './host.ts';

const KEY_PREFIX = 'tickworks.draft.';

/** A page that is being reloaded may let go of its lock a moment after its successor starts. */
const SECOND_LOOK_MS = 1000;

/** Takes the key's lock for the life of the tab. The browser frees it however the tab ends, which marks a draft as left. */
function claim(key: string): Promise<boolean> {
  // A page on plain HTTP, other than loopback, has no locks, and takes every draft for left.
  if (!navigator.locks) return Promise.resolve(true);
  return new Promise((resolve) => {
    function hold(lock: Lock | null): Promise<never> | undefined {
      resolve(lock !== null);
      return lock ? new Promise(() => {}) : undefined;
    }
    navigator.locks.request(key, { ifAvailable: true }, hold).catch(() => resolve(false));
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

  function otherKeys(): string[] {
    return Object.keys(localStorage).filter((key) => key.startsWith(KEY_PREFIX) && key !== own);
  }

  async function claimNewest(): Promise<LeftDraft | null> {
    const dated = otherKeys().map((key) => ({ key, keptAt: read(key)?.keptAt ?? 0 }));
    for (const { key } of dated.sort((a, b) => b.keptAt - a.keptAt)) {
      const draft = (await claim(key)) && read(key);
      if (!draft) continue;
      offered = key;
      return draft;
    }
    return null;
  }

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
      const draft = await claimNewest();
      if (draft || otherKeys().length === 0) return draft;
      await new Promise((resolve) => setTimeout(resolve, SECOND_LOOK_MS));
      return claimNewest();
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
