import type { ReactElement } from 'react';
import { ScrollArea } from './scroll-area.tsx';

const MAX_SHOWN = 100;

export function MessageList({ messages }: { messages: readonly string[] }): ReactElement {
  return (
    <ScrollArea className="message-list" label="Messages">
      <ul>
        {[...new Set(messages.slice(0, MAX_SHOWN))].map((message) => (
          <li key={message}>{message}</li>
        ))}
        {messages.length > MAX_SHOWN && <li className="muted">and {messages.length - MAX_SHOWN} more</li>}
      </ul>
    </ScrollArea>
  );
}
