import fc from 'fast-check';
import Fraction from 'fraction.js';
import { describe, expect, it } from 'vitest';
import { readScenario } from '../file/read.ts';
import { writeScenario } from '../file/write.ts';
import { builtInRegistry } from '../kinds/built-in/index.ts';
import { FrameWriter } from '../run/frame-writer.ts';
import { RANDOM_KINDS, randomScenario } from '../testing/random-scenario.ts';
import { ledgerOf } from './ledger.ts';
import { isReversed, MOVED } from './live-link.ts';
import { Simulation } from './simulation.ts';

const RUNS = Number(process.env.PROPERTY_RUNS ?? 80);
const TICKS = 60;
const forScenarios = (test) =>
  fc.assert(
    fc.property(fc.noShrink(fc.nat()), (seed) => test(randomScenario(seed), seed)),
    { seed: 2, numRuns: RUNS },
  );

function faultsOf({ world, tick }) {
  const faults = [];
  for (const [id, { initial, made, used, lost, stored }] of Object.entries(ledgerOf(world))) {
    if (!new Fraction(initial).add(made).equals(new Fraction(used).add(lost).add(stored)))
      faults.push(`${id} is unbalanced on tick ${tick}`);
  }
  for (const node of world.nodes) {
    for (const [name, store] of node.stores) {
      store.slots.forEach((slot, index) => {
        const amount = world.slots.amount(slot);
        const rule = store.rule.slots[index];
        const capacity = store.rule.medium === 'item' ? world.slots.capacity(slot) : (rule.capacity ?? Infinity);
        const isSound = Number.isSafeInteger(amount) && amount >= 0 && (store.rule.endless || amount <= capacity);
        if (!isSound) faults.push(`${node.id} holds ${amount} of ${capacity} in ${name} on tick ${tick}`);
      });
    }
  }
  return faults;
}

function reportAfter(scenario, ticks) {
  const simulation = new Simulation(scenario);
  simulation.advance(ticks);
  return simulation.report();
}

describe('on random graphs with loops, reserves and events', { timeout: 600_000 }, () => {
  it('every kind is generated, and is seen at work', () => {
    expect([...RANDOM_KINDS].sort()).toEqual(builtInRegistry.kinds.map(({ id }) => id).sort());
    const seen = new Set();
    forScenarios((scenario) => {
      const simulation = new Simulation(scenario);
      for (let tick = 0; tick < TICKS; tick++) {
        simulation.advance(1);
        for (const link of simulation.world.links) {
          if (
            link.carries === 'power' ||
            (link.carries === 'rotation' && link.to.behaviour.shaft.speed > 0) ||
            simulation.world.cells.get(link.address) > 0
          )
            seen.add(link.from.kind.id).add(link.to.kind.id);
        }
        for (const node of simulation.world.nodes) if (node.behaviour.status() === 'travelling') seen.add(node.kind.id);
      }
    });
    expect([...seen].sort()).toEqual([...RANDOM_KINDS].sort());
  });

  it('every network setting is drawn, and is seen to matter', () => {
    const seen = new Set();
    forScenarios((scenario) => {
      const simulation = new Simulation(scenario);
      simulation.advance(TICKS);
      const { nodes, links, cells } = simulation.world;
      for (const link of links.filter(({ address }) => cells.get(address + MOVED) > 0)) {
        if (link.isTwoWay) seen.add(`two-way ${link.carries}`);
        if (isReversed(link)) seen.add('reversed');
        if (link.intake !== 0) seen.add('intake');
        if (link.reserveRole === 'draw') seen.add(`${link.carries} reserve`);
        if (link.wanted) seen.add('sorted');
      }
      for (const { settings, behaviour } of nodes.filter(({ behaviour }) => behaviour.outcome?.lastWorked > 0)) {
        if (settings.count > 1) seen.add('count');
        if (settings.recipes?.length > 0) seen.add('recipes');
        if (behaviour.reading().recipe === 'blend') seen.add('mixed');
      }
    });
    expect([...seen].sort().join(', ')).toBe(
      'count, energy reserve, fluid reserve, intake, mixed, recipes, reversed, sorted, two-way energy, two-way fluid',
    );
  });

  it('the ledger balances and every store stays within its bounds on every tick', () => {
    forScenarios((scenario) => {
      const simulation = new Simulation(scenario);
      for (let tick = 0; tick < TICKS; tick++) {
        simulation.advance(1);
        expect(faultsOf(simulation)).toEqual([]);
      }
    });
  });

  it('the ledger still balances when the whole scenario is swapped for another mid-run', () => {
    forScenarios((scenario, seed) => {
      const simulation = new Simulation(scenario);
      simulation.advance(20);
      simulation.edit(randomScenario(seed + 1));
      expect(faultsOf(simulation)).toEqual([]);
      simulation.advance(30);
      expect(faultsOf(simulation)).toEqual([]);
    });
  });

  it('shuffling nodes and links changes nothing', () => {
    forScenarios((scenario, seed) => {
      const shuffled = (list) =>
        fc.sample(fc.shuffledSubarray([...list], { minLength: list.length }), { seed, numRuns: 1 })[0];
      const other = { ...scenario, nodes: shuffled(scenario.nodes), links: shuffled(scenario.links) };
      expect(reportAfter(other, TICKS)).toEqual(reportAfter(scenario, TICKS));
    });
  });

  it('adding and removing an unlinked node mid-run changes nothing for the rest', () => {
    forScenarios((scenario) => {
      const simulation = new Simulation(scenario);
      for (let tick = 0; tick < TICKS; tick += 15) {
        simulation.edit({ ...scenario, nodes: [{ id: 'extra', kind: 'tank', settings: {} }, ...scenario.nodes] });
        simulation.edit(scenario);
        simulation.advance(15);
      }
      expect(simulation.report()).toEqual(reportAfter(scenario, TICKS));
    });
  });

  it('the fast paths give what the plain rules give, on every tick', () => {
    forScenarios((scenario) => {
      const [quick, plain] = [false, true].map((plain) => new Simulation(scenario, { plain }));
      for (let tick = 1; tick <= 3 * TICKS; tick++) {
        const [seen, wanted] = [quick, plain].map((simulation) => {
          simulation.advance(1);
          return new FrameWriter().write(simulation.world).readings.join();
        });
        expect(seen, `on tick ${tick}`).toBe(wanted);
      }
      expect(quick.report()).toEqual(plain.report());
    });
  });

  it('partitions that run ahead of each other give what tick-by-tick running gives', () => {
    const parts = Array.from({ length: 30 }, (_, seed) => {
      const { nodes, links, events } = JSON.parse(
        JSON.stringify(randomScenario(seed)).replace(/"([nl]\d+)"/g, `"$1-${seed}"`),
      );
      return { nodes, links, events: events.map((event) => ({ ...event, tick: (event.tick % 4) * 70 + 1 })) };
    });
    const [nodes, links, events] = ['nodes', 'links', 'events'].map((list) => parts.flatMap((part) => part[list]));
    const scenario = { ...randomScenario(0), nodes, links, events };
    const plain = new Simulation(scenario, { plain: true });
    plain.advance(300);
    expect(plain.world.powerPhases).toHaveLength(1);
    expect(new Simulation(scenario).world.powerPhases.length).toBeGreaterThan(2);
    expect(reportAfter(scenario, 300)).toEqual(plain.report());
  });

  it('a network that is cut into stages gives what the plain rules give', () => {
    let cut = 0;
    forScenarios((_, seed) => {
      const scenario = randomScenario(seed, 48);
      const [staged, plain] = [{ blockNodes: 1 + (seed % 3) }, { plain: true }].map((options) => {
        const simulation = new Simulation(scenario, options);
        simulation.advance(2 * TICKS);
        return simulation;
      });
      cut += Number(staged.world.partitions.some(({ lag }) => lag > 0));
      expect(staged.report()).toEqual(plain.report());
    });
    expect(cut).toBeGreaterThan(RUNS / 4);
  });

  it('a restored snapshot runs on as the first pass did', () => {
    forScenarios((scenario, seed) => {
      const simulation = new Simulation(scenario);
      simulation.advance(seed % 40);
      const snapshot = simulation.snapshot();
      simulation.advance(TICKS);
      simulation.restore(snapshot);
      simulation.advance(TICKS - snapshot.tick);
      expect(simulation.report()).toEqual(reportAfter(scenario, TICKS));
    });
  });

  it('save then open is the identity', () => {
    forScenarios((scenario) => {
      expect(readScenario(writeScenario(scenario)).scenario).toEqual(scenario);
    });
  });
});
