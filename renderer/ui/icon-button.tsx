import type { LucideIcon } from 'lucide-react';
import type { ComponentProps, ReactElement } from 'react';

interface Props extends ComponentProps<'button'> {
  readonly icon: LucideIcon;
  /** Spoken, and shown as a tooltip. */
  readonly label: string;
  readonly small?: boolean;
}

export function IconButton({ icon: Icon, label, small, ...rest }: Props): ReactElement {
  const className = small ? 'button icon-only small' : 'button icon-only';
  return (
    <button type="button" className={className} aria-label={label} title={label} {...rest}>
      <Icon size={small ? 14 : 16} aria-hidden />
    </button>
  );
}
