import { ChevronsUpDown, X } from 'lucide-react';
import { Popover } from 'radix-ui';
import { type ReactElement, useCallback, useMemo, useState } from 'react';
import { useDocument } from '../state/document/document-store.ts';
import { IconButton } from '../ui/icon-button.tsx';
import { SearchList } from '../ui/search-list.tsx';
import { type ControlProps, effectiveValue, placeholderOf } from './field-props.ts';
import { ItemIcon } from './item-icon.tsx';
import { nameFor, noteFor, optionsFor, type PickedType, searchOptions } from './pick-options.ts';

type Props = ControlProps<PickedType>;

function Options({ field, pick }: { field: Props['field']; pick: (id: string) => void }): ReactElement {
  const scenario = useDocument((state) => state.scenario);

  const all = useMemo(() => optionsFor(field, scenario), [field, scenario]);

  const takesAnyId = field.type !== 'node' && field.type !== 'reference';
  // What was typed comes last, as an option without a name.
  const find = useCallback(
    (query: string) => {
      const id = query.trim();
      return [...searchOptions(all, id), ...(takesAnyId && id ? [{ id, name: '' }] : [])];
    },
    [all, takesAnyId],
  );
  return (
    <SearchList
      label={`Search for ${field.label}`}
      placeholder={takesAnyId ? 'Search, or type an id' : 'Search'}
      find={find}
      pick={({ id }) => pick(id)}
    >
      {({ id, name, detail }) =>
        name === '' ? (
          <span className="muted">Use the id “{id}”</span>
        ) : (
          <>
            {takesAnyId && <ItemIcon id={id} />}
            {name}
            <span className="option-note">{noteFor(field, id, scenario)}</span>
            {detail && <span className="option-detail">{detail}</span>}
          </>
        )
      }
    </SearchList>
  );
}

interface PickerProps extends Props {
  readonly words: string;
  readonly isPlaceholder: boolean;
}

function Picker({ id, field, invalid, words, isPlaceholder, commit }: PickerProps): ReactElement {
  const [open, setOpen] = useState(false);
  const pick = (picked: string): void => {
    setOpen(false);
    commit(picked);
  };
  return (
    <Popover.Root open={open} onOpenChange={setOpen}>
      <Popover.Trigger id={id} className="box" data-invalid={invalid} title={words}>
        <span className={isPlaceholder ? 'picked muted' : 'picked'}>{words}</span>
        <ChevronsUpDown size={13} aria-hidden />
      </Popover.Trigger>
      {/* Behind a modal dialog it could not be reached. */}
      <Popover.Portal container={open ? document.getElementById(id)?.closest('dialog') : undefined}>
        <Popover.Content
          className="popover picker"
          aria-label={field.label}
          align="end"
          sideOffset={4}
          collisionPadding={8}
        >
          <Options field={field} pick={pick} />
        </Popover.Content>
      </Popover.Portal>
    </Popover.Root>
  );
}

/** One item, fluid, node or catalog entry. */
export function PickControl(props: Props): ReactElement {
  const picked = effectiveValue(props) as string | undefined;
  const name = useDocument(({ scenario }) => picked && nameFor(props.field, picked, scenario));
  return <Picker {...props} words={name || placeholderOf(props) || 'Choose…'} isPlaceholder={!name} />;
}

/** Any number of ids and tags. Taking the last away lifts the filter. */
export function FilterControl(props: ControlProps<'filter'>): ReactElement {
  const scenario = useDocument((state) => state.scenario);
  const ids = [...new Set((effectiveValue(props) ?? []) as readonly string[])];
  const without = (id: string): string[] => ids.filter((other) => other !== id);
  return (
    <div className="chips">
      {ids.map((id) => {
        const name = nameFor(props.field, id, scenario);
        return (
          <span key={id} className="chip" title={id}>
            <span className="picked">{name}</span>
            <IconButton
              small
              icon={X}
              label={`Remove ${name}`}
              onClick={() => props.commit(ids.length > 1 ? without(id) : undefined)}
            />
          </span>
        );
      })}
      <Picker
        {...props}
        words={ids.length > 0 ? 'Add…' : placeholderOf(props)}
        isPlaceholder
        commit={(id) => props.commit([...without(id as string), id])}
      />
    </div>
  );
}
