import type { ReactNode } from 'react';

/** Why something was not done. Without a reason it draws nothing. */
export function RefusalMessage({ reason, id }: { reason: string | undefined; id?: string }): ReactNode {
  return reason ? (
    <p id={id} className="field-message refusal" role="alert">
      {reason}
    </p>
  ) : null;
}
