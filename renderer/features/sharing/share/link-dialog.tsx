import './share.css';
import { type FormEvent, type ReactElement, useMemo, useRef, useState } from 'react';
import { host } from '../../../host/app-host.ts';
import { makeLink } from '../../../host/link.ts';
import { currentScenario } from '../../../state/document/document-store.ts';
import { usePreferences } from '../../../state/preferences.ts';
import { Dialog } from '../../../ui/dialog.tsx';
import { textForStudents } from './for-students.ts';
import { useLinkDialog } from './share-commands.ts';

const LONG_LINK_CHARACTERS = 2000;

function linkAt(address: string, json: string): { link?: string; note: string } {
  if (address.trim() === '') return { note: 'Give the address at which the web build of Tickworks is hosted.' };
  try {
    const link = makeLink(address, json);
    const size = `${link.length.toLocaleString('en')} characters.`;
    if (/^(localhost|127\.[\d.]+|\[::1\])$/.test(new URL(link).hostname))
      return { link, note: `${size} This address works only on this computer.` };
    return { link, note: link.length > LONG_LINK_CHARACTERS ? `${size} Some chat apps cut off a link so long.` : size };
  } catch (error) {
    return { note: (error as Error).message };
  }
}

function LinkForm(): ReactElement {
  const ownAddress = host.kind === 'browser' ? location.origin + location.pathname : '';
  const [address, setAddress] = useState(usePreferences.getState().webAddress ?? ownAddress);
  const [outcome, setOutcome] = useState<string>();
  const json = useMemo(() => textForStudents(currentScenario()), []);
  const { link, note } = useMemo(() => linkAt(address, json), [address, json]);
  const shown = useRef<HTMLInputElement>(null);
  const copy = (event: FormEvent): void => {
    event.preventDefault();
    usePreferences.setState({ webAddress: address === ownAddress ? undefined : address });
    shown.current?.focus();
    shown.current?.select();
    host.clipboard('copy').then(
      () => setOutcome('Copied.'),
      (error: Error) => setOutcome(error.message),
    );
  };
  return (
    <Dialog title="Share as a link" className="link-dialog" onClose={() => useLinkDialog.setState({ open: false })}>
      <form onSubmit={copy}>
        <p className="muted">The link holds the whole scenario, without presenter-only notes. Nothing is uploaded.</p>
        <label>
          Address of the web build
          <span className="box">
            <input
              className={address ? undefined : 'primary'}
              value={address}
              placeholder="https://example.org/tickworks/"
              spellCheck={false}
              onChange={({ target }) => {
                setAddress(target.value);
                setOutcome(undefined);
              }}
            />
          </span>
        </label>
        <label>
          Link
          <span className="box">
            <input ref={shown} readOnly value={link ?? ''} />
          </span>
        </label>
        <footer>
          <span role="status">{outcome ?? note}</span>
          <button type="submit" className="button primary" disabled={!link}>
            Copy link
          </button>
        </footer>
      </form>
    </Dialog>
  );
}

export function LinkDialog(): ReactElement | null {
  return useLinkDialog(({ open }) => open) ? <LinkForm /> : null;
}
