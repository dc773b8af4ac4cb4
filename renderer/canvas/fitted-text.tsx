import type { ReactElement, SVGProps } from 'react';
import { fitText } from '../../core/base/text-fit.ts';

interface Props extends SVGProps<SVGTextElement> {
  readonly x: number;
  /** The middle of the text's height. */
  readonly y: number;
  readonly room: number;
  /** The largest size on one line; and on two, where two are allowed. */
  readonly size: number;
  readonly sizeForTwo?: number;
  readonly children: string;
}

/** SVG text that is set smaller, or on two lines, to fit its room. It is never cut. */
export function FittedText({ x, y, room, size: most, sizeForTwo, children, ...rest }: Props): ReactElement {
  const { lines, size } = fitText(children, room, most, sizeForTwo);
  const baseline = (line: number): number =>
    Math.round(10 * (y + size * (0.36 + 1.05 * (line - (lines.length - 1) / 2)))) / 10;
  return (
    <text x={x} y={baseline(0)} fontSize={size} {...rest}>
      {lines[0]}
      {lines[1] && (
        <tspan x={x} y={baseline(1)}>
          {lines[1]}
        </tspan>
      )}
    </text>
  );
}
