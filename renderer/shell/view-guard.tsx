import { Component, type ReactNode } from 'react';
import { undo, useDocument } from '../state/document/document-store.ts';
import { saveAs } from '../state/file/file-actions.ts';
import { Button } from '../ui/button.tsx';
import { MessageList } from '../ui/message-list.tsx';
import { DocumentDialogs } from './document-dialogs.tsx';
import './view-guard.css';

interface State {
  readonly fault?: string;
}

/** Stands in for a view that threw. The document lives outside React, so it can still be saved and shown again. */
export class ViewGuard extends Component<{ readonly children: ReactNode }, State> {
  override state: State = {};

  static getDerivedStateFromError(error: unknown): State {
    return { fault: String(error) };
  }

  readonly #restart = (): void => this.setState({ fault: undefined });

  readonly #undoAndRestart = (): void => {
    undo();
    this.#restart();
  };

  override render(): ReactNode {
    if (this.state.fault === undefined) return this.props.children;
    return (
      <main className="view-fault">
        <section role="alert">
          <h1>The editor could not be drawn</h1>
          <MessageList messages={[this.state.fault]} />
          <p className="muted">Your work and its undo history are intact.</p>
          <footer>
            <Button look="outlined" onClick={saveAs}>
              Save As…
            </Button>
            {useDocument.getState().past.length > 0 && (
              <Button look="outlined" onClick={this.#undoAndRestart}>
                Undo and Restart
              </Button>
            )}
            <Button look="primary" onClick={this.#restart}>
              Restart View
            </Button>
          </footer>
        </section>
        <DocumentDialogs />
      </main>
    );
  }
}
