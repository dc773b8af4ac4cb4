import { describe, expect, it } from 'vitest';
import { scenarioOf } from '../../file/testing/files.ts';
import { builtInRegistry } from '../../kinds/built-in/index.ts';
import { catalogOf } from '../../model/catalog/catalog.ts';
import { worstOf } from './folding.ts';
import { Scene } from './scene.ts';

const scenario = scenarioOf({
  nodes: [...'abcd'].map((id, column) => ({ id, kind: 'junction', position: { x: column * 300, y: 0 } })),
  links: ['ab', 'bc', 'cd', 'ac'].map(([from, to]) => ({ from, to, carries: 'energy' })),
  groups: [{ id: 'g', collapsed: true, nodes: ['c', 'b', 'missing'] }],
});
const scene = new Scene({ scenario, catalog: catalogOf(scenario), registry: builtInRegistry });

describe('a collapsed group', () => {
  it('is one card, with a socket for each medium that goes in or comes out', () => {
    expect([...scene.cards.keys()]).toEqual(['a', 'b', 'd']);
    expect([...scene.wires.keys()]).toEqual(['a->b', 'c->d', 'a->c']);
    expect(scene.cardOf('c').sockets.map(({ side }) => side)).toEqual(['left', 'right']);
    expect(scene.wires.get('a->b').toSocket).toBe(scene.wires.get('a->c').toSocket);
  });

  it('takes the worst status of its members', () => {
    const worst = (b, c) => worstOf(scene.cardOf('b').folded.members, (id) => ({ b, c })[id]).id;
    expect([worst('overloaded', 'starved'), worst('working', 'no-fuel'), worst('working', 'full')]).toEqual([...'bcb']);
  });
});
