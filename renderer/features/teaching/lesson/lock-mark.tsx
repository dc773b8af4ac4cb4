import type { Card } from '../../../../core/editing/scene/card.ts';
import './lock-mark.css';
import { Lock } from 'lucide-react';
import type { ReactElement } from 'react';
import { lockOn } from '../../../../core/teaching/allowance.ts';
import { useDocument } from '../../../state/document/document-store.ts';

/** The padlock on a card, for student and teacher alike. */
export function LockMark({ card: { id } }: { card: Card }): ReactElement | null {
  const lock = useDocument(({ scenario }) => lockOn(scenario, 'node', id));
  if (!lock) return null;
  const isPartly = Boolean(lock.except?.length);
  const words = isPartly ? 'Locked, but for some settings' : 'Locked';
  return (
    <span className="lock-mark" data-partly={isPartly} role="img" aria-label={words} title={words}>
      <Lock size={12} strokeWidth={2.5} aria-hidden />
    </span>
  );
}
