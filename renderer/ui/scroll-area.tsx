import type { ComponentProps, ReactElement } from 'react';

/** For content that may overflow and may hold no control. It takes the focus itself, so that keys can scroll it. */
export function ScrollArea({ label, ...rest }: ComponentProps<'section'> & { readonly label: string }): ReactElement {
  // biome-ignore lint/a11y/noNoninteractiveTabindex: the focus lets the arrow keys scroll it.
  return <section aria-label={label} tabIndex={0} {...rest} />;
}
