import { useVirtualizer } from '@tanstack/react-virtual';
import { type ComponentProps, type ReactElement, type ReactNode, useLayoutEffect, useRef, useState } from 'react';

/** Rows drawn beyond each edge of the view, so that Tab always has a next one and a short list is whole. */
const OVERSCAN = 40;
/** In pixels, until a row is measured. */
const ROW_HEIGHT = 32;

function scrollerOf(element: HTMLElement | null): HTMLElement | null {
  if (!element || /auto|scroll/.test(getComputedStyle(element).overflowY)) return element;
  return scrollerOf(element.parentElement);
}

/**
 * The browser's End would stop at the end as it was guessed before the last rows were drawn. This keeps the view at the
 * end after each drawing, until the next gesture.
 */
function useEndKey(scroller: HTMLElement | null): void {
  const isPinned = useRef(false);
  useLayoutEffect(() => {
    if (isPinned.current) scroller?.scrollTo({ top: scroller.scrollHeight });
  });
  useLayoutEffect(() => {
    const listening = new AbortController();
    const follow = (event: Event): void => {
      isPinned.current = event instanceof KeyboardEvent && event.key === 'End' && event.target === scroller;
      if (!isPinned.current) return;
      event.preventDefault();
      scroller?.scrollTo({ top: scroller.scrollHeight });
    };
    for (const type of scroller ? ['keydown', 'wheel', 'pointerdown'] : [])
      window.addEventListener(type, follow, { capture: true, passive: type !== 'keydown', signal: listening.signal });
    return () => listening.abort();
  }, [scroller]);
}

interface Props<Item> extends Omit<ComponentProps<'ul'>, 'children'> {
  readonly as?: 'ul' | 'tbody';
  readonly items: readonly Item[];
  /** The index of a row to keep in view. */
  readonly shown?: number;
  readonly rowProps?: (item: Item, index: number) => ComponentProps<'li'>;
  readonly keyOf?: (item: Item) => string;
  /** What goes inside a row. */
  readonly children: (item: Item) => ReactNode;
}

/** A list of any length, of which only the rows near the view are drawn. It scrolls by itself or with an ancestor. */
export function LongList<Item>({
  as = 'ul',
  items,
  shown,
  rowProps,
  keyOf,
  children,
  ...rest
}: Props<Item>): ReactElement {
  // A table's body and rows take the same attributes as a list and its items.
  const [List, Row] = (as === 'ul' ? [as, 'li'] : [as, 'tr']) as ['ul', 'li'];
  const [list, setList] = useState<HTMLElement | null>(null);
  const scroller = scrollerOf(list);
  const top = (element: HTMLElement | null): number =>
    element ? element.getBoundingClientRect().top - element.scrollTop : 0;
  const scrollMargin = Math.round(top(list) - top(scroller));
  const virtual = useVirtualizer({
    count: items.length,
    getScrollElement: () => scroller,
    estimateSize: () => ROW_HEIGHT,
    // Inside a dialog that is not yet shown, a row has no height.
    measureElement: (row) => (row as HTMLElement).offsetHeight || ROW_HEIGHT,
    initialRect: { width: 1, height: 1 },
    overscan: OVERSCAN,
    scrollMargin,
    useFlushSync: false,
  });
  useLayoutEffect(() => {
    if (shown !== undefined && shown >= 0) virtual.scrollToIndex(shown);
  }, [shown, virtual]);
  useEndKey(scroller === list || scroller?.lastElementChild === list ? scroller : null);
  const rows = virtual.getVirtualItems();
  const gap = (height: number): ReactNode =>
    height > 1 && <Row aria-hidden style={{ height, padding: 0, border: 0 }} />;
  return (
    <List ref={setList} {...rest}>
      {gap((rows[0]?.start ?? 0) - scrollMargin)}
      {rows.map(({ index }) => (
        <Row
          key={keyOf?.(items[index]) ?? index}
          ref={virtual.measureElement}
          data-index={index}
          {...rowProps?.(items[index], index)}
        >
          {children(items[index])}
        </Row>
      ))}
      {gap(virtual.getTotalSize() + scrollMargin - (rows.at(-1)?.end ?? Infinity))}
    </List>
  );
}
