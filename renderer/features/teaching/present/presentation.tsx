import { useSelector } from '@xstate/react';
import { ChevronLeft, ChevronRight, type LucideIcon, Pause, Play, RotateCcw, X } from 'lucide-react';
import { type ReactElement, type ReactNode, useEffect, useRef } from 'react';
import { useLive } from '../../../state/run/live-store.ts';
import { IconButton } from '../../../ui/icon-button.tsx';
import { enterFullScreen, leaveFullScreen, onEscapeFromFullScreen, toggleFullScreen } from './full-screen.ts';
import { captureKeys, type Move } from './show-keys.ts';
import { endShow, type Show } from './show-store.ts';
import { Slide } from './slide.tsx';

interface Props {
  readonly show: Show;
  /** For the side column, and for the row of buttons. */
  readonly aside?: ReactNode;
  readonly buttons?: ReactNode;
}

const OTHER_KEYS = new Map([
  ['Escape', endShow],
  ['f', toggleFullScreen],
]);

function Buttons({ show, buttons }: Props): ReactElement {
  const state = useSelector(show, ({ value }) => value);
  const isLast = useSelector(show, ({ context }) => context.index === context.steps.length - 1);
  const isStill = state === 'resting' || state === 'waiting';
  const button = (type: Move, icon: LucideIcon, label: string, disabled = false): ReactElement => (
    <IconButton icon={icon} label={label} disabled={disabled} onClick={() => show.send({ type })} />
  );
  return (
    <nav className="slide-buttons" aria-label="Presentation" data-state={state}>
      {button('back', ChevronLeft, 'Back')}
      {button('restart', RotateCcw, 'Restart the step')}
      {button('toggle', isStill ? Play : Pause, isStill ? 'Run' : 'Pause')}
      {button('next', ChevronRight, 'Next', isLast && (state === 'resting' || state === 'roaming'))}
      {buttons}
      <IconButton icon={X} label="Stop presenting" onClick={endShow} />
    </nav>
  );
}

/** Fills the screen with the show that `startShow` began. As an open dialog, it holds off the editor's commands. */
export function Presentation({ show, aside, buttons }: Props): ReactElement {
  const root = useRef<HTMLDialogElement>(null);
  const steps = useSelector(show, ({ context }) => context.steps);
  const index = useSelector(show, ({ context }) => context.index);
  const made = useSelector(show, ({ context }) => context.made);
  const problems = useSelector(show, ({ context }) => context.problems.join(' '));
  const trouble = useLive(({ fault }) => fault) ?? problems;

  useEffect(() => {
    root.current?.focus();
    enterFullScreen();
    const stops = [
      captureKeys((type) => show.send({ type }), OTHER_KEYS),
      onEscapeFromFullScreen(endShow),
      leaveFullScreen,
    ];
    return () => {
      for (const stop of stops) stop();
    };
  }, [show]);

  return (
    // What was clicked must not keep the focus, or it would take the keys that advance.
    <dialog
      open
      ref={root}
      className="presentation"
      aria-label="Presentation"
      tabIndex={-1}
      onPointerUp={() => root.current?.focus()}
    >
      <Slide
        step={steps[index]}
        index={index}
        count={steps.length}
        made={made}
        aside={aside}
        buttons={<Buttons show={show} buttons={buttons} />}
      >
        {trouble && (
          <p className="slide-trouble" role="alert">
            {trouble}
          </p>
        )}
      </Slide>
    </dialog>
  );
}
