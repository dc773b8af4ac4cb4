import type { ReactElement } from 'react';
import { LongList } from './long-list.tsx';
import { ScrollArea } from './scroll-area.tsx';

export function MessageList({ messages }: { messages: readonly string[] }): ReactElement {
  return (
    <ScrollArea className="message-list" label="Messages">
      <LongList items={[...new Set(messages)]}>{(message) => message}</LongList>
    </ScrollArea>
  );
}
