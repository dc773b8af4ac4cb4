import type { ReactElement } from 'react';

/** Names, each with its figure. */
export function FigureTable({ label, rows }: { label: string; rows: readonly (readonly string[])[] }): ReactElement {
  return (
    <table className="recipe-rates" aria-label={label}>
      <tbody>
        {rows.map(([name, words], index) => (
          // biome-ignore lint/suspicious/noArrayIndexKey: an item may be on both sides, and a row holds no state.
          <tr key={index}>
            <th scope="row">{name}</th>
            <td>{words}</td>
          </tr>
        ))}
      </tbody>
    </table>
  );
}
