import './explain.css';
import type { ReactElement } from 'react';
import { useCanvas } from '../../../canvas/canvas-store.ts';
import { paintPath } from '../../../canvas/layers/paint-path.ts';
import { type Layer, startPainting, useLayer } from '../../../canvas/layers/use-layer.ts';
import { usePreferences } from '../../../state/preferences.ts';
import { useSelection, useWhyRequest } from '../../../state/selection-store.ts';
import { useExplanation } from './explanation-store.ts';
import { litPath } from './lit-path.ts';
import { BANDS, paintUtilisation } from './paint-utilisation.ts';

/** A layer that is painted again for a new diagnosis, and not for readings alone. */
function diagnosisLayer(draw: (canvas: HTMLCanvasElement) => void): () => Layer {
  return () => {
    let painted: unknown;
    return {
      readingsEvery: 50,
      paint(canvas, changes) {
        const latest = useExplanation.getState();
        if (latest !== painted || [...changes].some((change) => change !== 'readings')) draw(canvas);
        painted = latest;
        return false;
      },
    };
  };
}

const pathLayer = diagnosisLayer((canvas) => {
  const [painting, path] = [startPainting(canvas, useCanvas.getState().view), litPath()];
  if (painting && path) paintPath(painting, path, getComputedStyle(canvas).getPropertyValue('--canvas'));
});

const utilisationLayer = diagnosisLayer((canvas) => {
  const painting = startPainting(canvas, useCanvas.getState().view);
  if (painting) paintUtilisation(painting, useExplanation.getState().utilisation);
});

function PathLayer(): ReactElement {
  return <canvas ref={useLayer(pathLayer)} className="canvas-layer explain-layer" data-layer="path" />;
}

function UtilisationLayer(): ReactElement {
  return (
    <>
      <canvas ref={useLayer(utilisationLayer)} className="canvas-layer explain-layer" data-layer="utilisation" />
      <section className="utilisation-legend" aria-label="Utilisation legend">
        <strong>Utilisation</strong>
        {BANDS.map(({ words, token, width }) => (
          <span key={words}>
            <i style={{ background: `var(${token})`, height: width / 2 }} />
            {words}
          </span>
        ))}
      </section>
    </>
  );
}

/** What the diagnosis lays over the canvas, near and far alike. It costs nothing while there is nothing to show. */
export function ExplainOverlay(): ReactElement {
  const showsUtilisation = usePreferences(({ utilisation }) => utilisation);
  const { key } = useWhyRequest();
  useSelection();
  useExplanation();
  return (
    <>
      {showsUtilisation && <UtilisationLayer />}
      {litPath() && <PathLayer key={key} />}
    </>
  );
}
