import type { Status } from '../../model/status.ts';
import { TICK } from '../../storage/cells.ts';
import { field } from '../api/field.ts';
import { defineKind } from '../api/kind.ts';
import { powerPort } from '../api/port.ts';
import { BREAKER } from '../parts/breaker.ts';
import { FUEL, FUEL_INLET, FuelFeed, reserveCells, SPENT_OUTLET } from '../parts/fuel-feed.ts';
import { firstResource, fractionOf } from '../parts/stock.ts';

const TICKS_PER_BURN_TICK = 16;
const { code, next } = BREAKER;

export const source = defineKind({
  id: 'source',
  name: 'Source',
  group: 'Power',
  summary: 'Powers every module it reaches',
  rule: 'While on, it spends one tick of fuel (an item lasts its burn time × 16) and powers every module it reaches. Reaching more than its limit trips it, until it is switched on again within the limit.',
  icon: 'plug-zap',
  aliases: 'mains power plant grid breaker',
  fields: {
    on: field.flag('On', { default: true, help: 'While it is off, it powers nothing.' }),
    fuel: FUEL,
    fuelFree: field.flag('Needs no fuel', { default: false, help: 'It runs for ever, like the mains.' }),
    limit: field.whole('Limit', { default: 64, unit: 'modules', help: 'One more module than this trips it.' }),
    maxLinks: field.whole('Most links', {
      default: 12,
      min: 1,
      advanced: true,
      help: 'How many power links can attach to it.',
    }),
    radius: field.whole('Radius', {
      unit: 'blocks',
      absent: 'none',
      help: 'It reaches nothing farther on either axis.',
    }),
  },
  presets: [{ name: 'Mains source', settings: { fuelFree: true } }],
  ports: ({ maxLinks }) => [powerPort('source', maxLinks), FUEL_INLET, SPENT_OUTLET],
  build(node, { on, fuel, fuelFree, limit, radius }) {
    const { cells } = node;
    const breaker = node.cell('breaker', { initial: on ? code.on : code.off });
    const load = node.cell('load');
    const dry = node.cell('dry', { initial: fuelFree || fuel?.count ? 0 : 1, resetBy: ['fuel', 'fuelFree'] });
    const failedOn = node.cell('failedOn');
    const reserve = reserveCells(node);
    const feed = new FuelFeed(node, fuel);

    const send = (event: readonly number[]): void => cells.set(breaker, event[cells.get(breaker)]);
    const latched = (): boolean => cells.get(breaker) === code.tripped || cells.get(breaker) === code.resetting;

    function burn(): boolean {
      if (cells.get(reserve.left) === 0) {
        const ticks = feed.light() * TICKS_PER_BURN_TICK;
        if (ticks === 0) return false;
        cells.set(reserve.left, ticks);
        cells.set(reserve.whole, ticks);
      }
      cells.add(reserve.left, -1);
      return true;
    }

    function run(): boolean {
      const reached = cells.get(load);
      const verdict = reached > limit ? next.overLimit : next.withinLimit;
      if (cells.get(breaker) === code.resetting) send(verdict);
      if (cells.get(breaker) !== code.on) return false;
      const running = fuelFree || burn();
      if (running ? reached > limit : cells.get(dry) === 0) cells.set(failedOn, cells.get(TICK));
      cells.set(dry, running ? 0 : 1);
      if (running && reached > limit) send(verdict);
      return running && reached <= limit;
    }

    function status(): Status {
      if (latched()) return 'overloaded';
      if (cells.get(breaker) === code.off) return 'offline';
      return cells.get(dry) ? 'no-fuel' : 'online';
    }

    return {
      source: { radius, run, failedOn: () => cells.get(failedOn), reaches: (modules) => cells.set(load, modules) },
      toggle: {
        isOn: () => cells.get(breaker) === code.on || cells.get(breaker) === code.resetting,
        turn: (to) => send(to ? next.switchOn : next.switchOff),
      },
      rates: () => ({ needs: fuelFree ? [] : [feed.rate(1 / TICKS_PER_BURN_TICK)], gives: [] }),
      gauge: [feed.store],
      status,
      report: () => ({ overloaded: latched() }),
      reading: () => ({
        unit: 'modules',
        value: cells.get(load),
        limit,
        level: fractionOf(cells.get(load), limit),
        flame: fuelFree ? undefined : fractionOf(cells.get(reserve.left), cells.get(reserve.whole)),
        resource: firstResource(node, feed.store.slots),
      }),
    };
  },
});
