import { type ReactElement, useMemo } from 'react';
import type { TagDefinition } from '../../../../core/model/catalog/catalog-data.ts';
import { memberSuggester } from '../../../../core/model/catalog/suggest-members.ts';
import type { UndefinedTag } from '../../../../core/packs/undefined-tags.ts';
import { FieldEditor } from '../../../forms/field-editor.tsx';
import { usePacks } from '../../../state/document/pack-store.ts';
import { useCatalog } from '../../../state/document/use-catalog.ts';
import { Button } from '../../../ui/button.tsx';
import { counted } from '../../../ui/counted.ts';
import { LongList } from '../../../ui/long-list.tsx';
import { fillTags } from './pack-actions.ts';

function definition({ tag, of }: Omit<UndefinedTag, 'recipes'>, values: readonly string[]): TagDefinition {
  return { id: tag.slice(1), ...(of === 'fluid' && { of }), values };
}

function TagRow({ tag, note }: { tag: TagDefinition; note?: string }): ReactElement {
  return (
    <FieldEditor
      field={{ type: 'filter', of: tag.of ?? 'item', label: `#${tag.id}`, absent: note }}
      value={tag.values.length > 0 ? tag.values : undefined}
      commit={(values = []) => void fillTags([{ ...tag, values: values as string[] }])}
    />
  );
}

/** The tags that no pack defines, to be filled in, under those that were. */
export function UndefinedTags({ tags }: { tags: readonly UndefinedTag[] }): ReactElement {
  const catalog = useCatalog();
  const filled = usePacks(({ collection }) => collection.tags);
  const suggested = useMemo(() => {
    const suggest = memberSuggester(catalog);
    return tags.map((tag) => definition(tag, suggest(tag.tag, tag.of))).filter(({ values }) => values.length > 0);
  }, [tags, catalog]);
  return (
    <section className="pack-tags" aria-label="Undefined tags">
      <h3>{tags.length > 0 ? `${counted(tags.length, 'tag')} that no pack defines` : 'Every tag is defined'}</h3>
      {tags.length > 0 && (
        <p className="muted">The game or its mod loader supplies these. A recipe cannot run while its tag is empty.</p>
      )}
      {suggested.length > 0 && (
        <Button look="outlined" onClick={() => fillTags(suggested)}>
          Fill {counted(suggested.length, 'tag')} by name
        </Button>
      )}
      <LongList items={tags} keyOf={({ of, tag }) => `${of} ${tag}`}>
        {(each) => (
          <TagRow
            tag={definition(each, [])}
            note={each.recipes > 0 ? `Empty, in ${counted(each.recipes, 'recipe')}` : 'Empty, in no recipe'}
          />
        )}
      </LongList>
      {filled.length > 0 && <h4 className="eyebrow">Filled in by you</h4>}
      {filled.map((tag) => (
        <TagRow key={`${tag.of} ${tag.id}`} tag={tag} />
      ))}
    </section>
  );
}
