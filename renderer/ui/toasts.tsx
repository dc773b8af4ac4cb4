import { Info, TriangleAlert } from 'lucide-react';
import { type ReactElement, useEffect } from 'react';
import { dismissToast, type Toast, useToasts } from './toast-store.ts';

const SHOWN_MS = { info: 3000, warning: 7000 };

function ToastLine({ toast: { key, message, tone } }: { toast: Toast }): ReactElement {
  useEffect(() => {
    const timer = setTimeout(() => dismissToast(key), SHOWN_MS[tone]);
    return () => clearTimeout(timer);
  }, [key, tone]);
  const Icon = tone === 'warning' ? TriangleAlert : Info;
  return (
    <div className="toast" data-tone={tone}>
      <Icon size={16} aria-hidden />
      {message}
    </div>
  );
}

export function Toasts(): ReactElement {
  const toasts = useToasts((state) => state.toasts);
  return (
    <div className="toasts" role="status">
      {toasts.map((toast) => (
        <ToastLine key={toast.key} toast={toast} />
      ))}
    </div>
  );
}
