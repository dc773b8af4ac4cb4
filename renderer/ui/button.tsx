import type { LucideIcon } from 'lucide-react';
import type { ComponentProps, ReactElement } from 'react';

interface Props extends ComponentProps<'button'> {
  /** Classes beside `button`, such as `small outlined` or `primary`. */
  readonly look?: string;
  readonly icon?: LucideIcon;
}

export function Button({ look, icon: Icon, children, ...rest }: Props): ReactElement {
  return (
    <button type="button" className={look ? `button ${look}` : 'button'} {...rest}>
      {Icon && <Icon size={14} aria-hidden />}
      {children}
    </button>
  );
}
