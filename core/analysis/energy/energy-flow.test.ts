import { describe, expect, it } from 'vitest';
import { Simulation } from '../../engine/simulation.ts';
import { simulate } from '../../testing/build-scenario.ts';
import { randomScenario } from '../../testing/random-scenario.ts';
import { energyFlow } from './energy-flow.ts';
import { energyTally } from './tally.ts';

function flowOver(simulation, ticks) {
  const before = energyTally(simulation.world);
  simulation.advance(ticks);
  return energyFlow(simulation.world, before);
}

const nameOf = (place) => place.nodes?.join() ?? place;
const listed = ({ flows }) => flows.map(({ from, to, amount }) => `${nameOf(from)} ${nameOf(to)} ${amount}`).sort();

/** It agrees with the ledger, balances at every node, and has no loop. */
function expectSound(simulation, ticks) {
  const was = simulation.report().ledger.energy;
  const { totals, flows } = flowOver(simulation, ticks);
  const is = simulation.report().ledger.energy;
  const net = new Map();
  for (const { from, to, amount } of flows)
    net.set(from, (net.get(from) ?? 0) - amount).set(to, (net.get(to) ?? 0) + amount);
  const at = (place) => Math.abs(net.get(place) ?? 0);
  for (const key of ['made', 'used', 'lost']) expect([at(key), totals[key]]).toEqual(Array(2).fill(is[key] - was[key]));
  expect(at('stored') - at('drawn')).toBe(is.stored - was.stored);
  for (const place of net.keys()) if (place.nodes || place === 'carried') expect(at(place)).toBe(0);
  let left = flows;
  for (const _ of flows) left = left.filter(({ from }) => left.some(({ to }) => to === from));
  expect(left).toEqual([]);
}

describe('where the energy goes', () => {
  it('shows cable loss apart from what arrives', () => {
    const run = simulate({ feed: ['supply', { rate: 40 }], load: ['sink'] }, [['feed load', { loss: 25 }]]);
    expect(listed(flowOver(run, 10))).toEqual(['feed load 300', 'feed lost 100', 'load used 300', 'made feed 400']);
  });

  it('draws only the net flow of a reserve', () => {
    const run = simulate(
      { feed: ['supply', { rate: 30 }], hub: ['junction'], bat: ['battery'], load: ['sink', { rate: 10 }] },
      ['feed hub', 'hub bat', 'bat hub', 'hub load'],
      { events: [{ tick: 11, link: 'feed->hub', set: { enabled: false } }] },
    );
    const flow = flowOver(run, 15);
    expect(listed(flow)).toEqual([
      'bat stored 150',
      'feed hub 300',
      'hub bat 150',
      'hub load 150',
      'load used 150',
      'made feed 300',
    ]);
    expect(flow.circled).toBe(50);
  });

  it('goes on across a change of rate, and gives up where a change of loss would make it wrong', () => {
    const changing = (set) =>
      simulate({ feed: ['supply', { rate: 40 }], load: ['sink'] }, ['feed load'], {
        events: [{ tick: 6, link: 'feed->load', set }],
      });
    expect(flowOver(changing({ rate: 20 }), 10).totals.used).toBe(300);
    expect(flowOver(changing({ loss: 50 }), 10)).toBeUndefined();
  });

  it('is sound in 24 random factories', () => {
    for (let seed = 1; seed <= 24; seed++) {
      const simulation = new Simulation({ ...randomScenario(seed, seed % 6 ? 24 : 120), events: [] });
      expectSound(simulation, 130);
      expectSound(simulation, 70);
    }
  });
});
