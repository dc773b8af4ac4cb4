import type { ReactElement } from 'react';
import { useEffect, useState } from 'react';
import { host } from '../../../host/app-host.ts';
import type { GameInstance } from '../../../host/host.ts';
import { usePacks } from '../../../state/document/pack-store.ts';
import { Button } from '../../../ui/button.tsx';
import { counted } from '../../../ui/counted.ts';
import { importPacks } from './pack-actions.ts';
import { instanceSource } from './pack-sources.ts';

/** The instances that this computer's launchers have, but for the one that is open. */
export function InstanceList(): ReactElement | null {
  const [found, setFound] = useState<readonly GameInstance[]>([]);
  const sources = usePacks(({ collection }) => collection.sources);
  useEffect(() => void host.gameInstances().then(setFound, console.warn), []);
  const others = found.filter(({ id }) => !sources.some(({ instance }) => instance === id));
  if (others.length === 0) return null;

  return (
    <section className="pack-instances" aria-label="Modpacks on this computer">
      <h4 className="eyebrow">
        {others.length < found.length ? 'Switch to another modpack' : 'Modpacks on this computer'}
      </h4>
      {others.map((instance) => (
        <div key={instance.id} className="pack-line">
          <div>
            <b>{instance.name}</b>
            <p className="muted">
              {instance.launcher}, {counted(instance.mods, 'mod')}
            </p>
          </div>
          <Button
            look="small outlined"
            aria-label={`Open ${instance.name}`}
            onClick={() => importPacks([instanceSource(instance)])}
          >
            Open
          </Button>
        </div>
      ))}
    </section>
  );
}
