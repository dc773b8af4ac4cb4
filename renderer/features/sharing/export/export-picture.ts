import { createElement } from 'react';
import { formatClock, formatNumber } from '../../../../core/base/format.ts';
import { forAudience } from '../../../../core/file/strip.ts';
import { withScenario } from '../../../../core/file/text/png.ts';
import { writeScenario } from '../../../../core/file/write.ts';
import { useCanvas } from '../../../canvas/canvas-store.ts';
import { host } from '../../../host/app-host.ts';
import type { HostFile } from '../../../host/host.ts';
import { currentScenario } from '../../../state/document/document-store.ts';
import { fileNameFor } from '../../../state/file/file-name.ts';
import { registryOptions } from '../../../state/registry.ts';
import { useLive } from '../../../state/run/live-store.ts';
import { toast } from '../../../ui/toast-store.ts';
import { SceneDrawing } from './scene-drawing.tsx';
import { type StandaloneSvg, standaloneSvg } from './standalone-svg.ts';

type PictureType = 'png' | 'svg';

const MOST_CARDS = 2000;
/** Pixels to a position unit, unless the picture would then be longer or larger than browsers can make. */
const DENSITY = 2;
const MOST_SIDE = 16_000;
const MOST_PIXELS = 40e6;

async function rasterised({ text, width, height }: StandaloneSvg): Promise<Uint8Array> {
  const scale = Math.min(DENSITY, MOST_SIDE / Math.max(width, height), Math.sqrt(MOST_PIXELS / (width * height)));
  const canvas = new OffscreenCanvas(Math.ceil(width * scale), Math.ceil(height * scale));
  const image = new Image();
  image.src = URL.createObjectURL(new Blob([text], { type: 'image/svg+xml' }));
  try {
    await image.decode();
    canvas.getContext('2d')?.drawImage(image, 0, 0, canvas.width, canvas.height);
  } finally {
    URL.revokeObjectURL(image.src);
  }
  return new Uint8Array(await (await canvas.convertToBlob()).arrayBuffer());
}

async function writePicture(type: PictureType): Promise<HostFile | null> {
  const scenario = currentScenario();
  const { scene } = useCanvas.getState();
  const { tick } = useLive.getState();
  if (!scene.bounds) throw new Error('There is nothing to draw yet. Add a node first.');
  if (scene.cards.size > MOST_CARDS) {
    throw new Error(`A picture holds up to ${formatNumber(MOST_CARDS)} cards. Collapse some into groups first.`);
  }
  const moment = `${formatClock(tick)}, tick ${formatNumber(tick)}`;
  const caption = scenario.name ? `${scenario.name} · ${moment}` : moment;
  const svg = await standaloneSvg(createElement(SceneDrawing, { scene, caption }));
  // Pictures are handed round, and nobody would think to look in one for the presenter's answers.
  const content =
    type === 'svg'
      ? svg.text
      : withScenario(await rasterised(svg), writeScenario(forAudience(scenario), registryOptions));
  return host.exportFile(fileNameFor(scenario.name, type), content);
}

/** Saves a picture of the whole factory in its present state and theme. */
export function exportPicture(type: PictureType): void {
  writePicture(type).then(
    (file) => file && toast(`Exported ${file.name}`),
    (error: Error) => toast(error.message, 'warning'),
  );
}
