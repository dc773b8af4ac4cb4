import { type Cells, TICK } from '../storage/cells.ts';
import { allowance, METER_LIMIT, METER_STAMP, METER_USED } from '../storage/meter.ts';
import { ENERGY, HEAT, type Resources, USED } from '../storage/resources.ts';
import { AMOUNT, LEAST, RESOURCE, SIZE, type Slot } from '../storage/slot.ts';
import type { Slots } from '../storage/slots.ts';
import { ENDLESS, GATED } from '../storage/storages.ts';
import type { Carrier } from './carrier.ts';
import type { Claims } from './claims.ts';
import {
  HEAD_CHARGE,
  HEAD_END,
  HEAD_FLOOR,
  HEAD_IS_ENDLESS,
  HEAD_MAY_OVERLOAD,
  HEAD_METER,
  HEAD_NEXT,
  HEAD_SIZE,
  HEAD_SOURCE,
  LANE_LINK,
  LANE_LINK_FILTER,
  LANE_METER,
  LANE_MODE,
  LANE_ROUTE,
  LANE_SIZE,
  LANE_SLOT_FILTER,
  LANE_TARGET,
  LANE_TIER_END,
} from './lane-table.ts';
import { CONDITION, ENABLED, GAP, INTERVAL, LAST_AMOUNT, LAST_RESOURCE, LAST_TICK, MOVED, RATE } from './live-link.ts';
import { NEVER_OVERLOADS, ROUTE_OVERLOAD, type Routes } from './routes.ts';

/**
 * A short cut through `Pusher` for the usual sender of energy, fluid or heat: one slot at each end of each link,
 * fair shares, no sides, no loss, and at most one reserve. It asks each link once, where the full rules ask several times.
 */
export class Lanes {
  /** What each lane is to carry, at its place in the table over `LANE_SIZE`, which is `lane >> 3`. */
  private readonly amounts: Float64Array;

  constructor(
    private readonly cells: Cells,
    private readonly slots: Slots,
    private readonly resources: Resources,
    private readonly compiled: Routes,
    private readonly carrier: Carrier,
    private readonly claims: Claims,
    private readonly table: Int32Array,
  ) {
    this.amounts = new Float64Array(table.length / LANE_SIZE);
  }

  /**
   * Pushes the senders from `first` up to `last`, each sending at most `most`.
   * It is one function, with meters and records written out, because here calls cost more than the work does.
   */
  push(first: number, last: number, most: number): void {
    const { table, amounts } = this;
    const { values } = this.cells;
    const tick = values[TICK];
    for (let head = first; head < last; head = table[head + HEAD_NEXT]) {
      const source = table[head + HEAD_SOURCE];
      const outflow = table[head + HEAD_METER];
      const charge = table[head + HEAD_CHARGE];
      const isEndless = table[head + HEAD_IS_ENDLESS] === 1;
      const resource = values[source + RESOURCE] | 0;
      const given = values[outflow + METER_STAMP] === tick ? values[outflow + METER_USED] : 0;
      let end = table[head + HEAD_END];
      let budget = Math.min(values[outflow + METER_LIMIT] - given, most);
      const spare = values[source + AMOUNT] - table[head + HEAD_FLOOR];
      if (!isEndless && spare < budget) budget = spare;
      if (budget <= 0 && charge === end) continue;

      // What each link wants.
      let wanted = 0;
      for (let lane = head + HEAD_SIZE; lane < end; lane += LANE_SIZE) {
        const link = table[lane + LANE_LINK];
        const intake = table[lane + LANE_METER];
        const mode = table[lane + LANE_MODE];
        let want = 0;
        if (values[link + CONDITION] === ENABLED && tick - values[link + LAST_TICK] >= values[link + INTERVAL]) {
          want = values[intake + METER_LIMIT];
          if (values[intake + METER_STAMP] === tick) want -= values[intake + METER_USED];
          if (values[link + RATE] < want) want = values[link + RATE];
          if (mode !== ENDLESS) {
            const target = table[lane + LANE_TARGET];
            const held = values[target + AMOUNT];
            let room = values[target + LEAST] - held;
            if (resource === HEAT) room = this.slots.capacity(target, source) - held;
            else if (resource !== ENERGY && held > 0 && values[target + RESOURCE] !== resource) room = 0;
            if (room < want) want = room;
          }
          if (want < 0 || ((resource > HEAT || mode >= GATED) && !this.admits(lane, resource))) want = 0;
        }
        amounts[lane >> 3] = want;
        if (lane < charge) wanted += want;
      }
      if (charge < end && wanted > budget) {
        if (this.draw(head, wanted - budget)) end = charge;
        budget = values[source + AMOUNT];
      }

      // What each gets, priority by priority.
      let sent = 0;
      for (let tier = head + HEAD_SIZE; tier < end && sent < budget; tier = table[tier + LANE_TIER_END]) {
        const tierEnd = table[tier + LANE_TIER_END];
        if (wanted > budget && tierEnd > tier + LANE_SIZE) this.ration(tier, tierEnd, budget - sent);
        for (let lane = tier; lane < tierEnd; lane += LANE_SIZE) {
          let amount = amounts[lane >> 3];
          if (budget - sent < amount) amount = budget - sent;
          if (amount <= 0) continue;
          sent += amount;

          const target = table[lane + LANE_TARGET];
          const intake = table[lane + LANE_METER];
          values[intake + METER_USED] =
            values[intake + METER_STAMP] === tick ? values[intake + METER_USED] + amount : amount;
          values[intake + METER_STAMP] = tick;
          if (table[lane + LANE_MODE] === ENDLESS) {
            values[this.resources.ledgerRows[resource] + USED] += amount;
            values[target + RESOURCE] = resource;
          } else if (resource === HEAT) values[target + SIZE] = values[source + SIZE];
          else if (resource !== ENERGY) this.slots.takeOn(target, source, amount);
          values[target + AMOUNT] += amount;

          const link = table[lane + LANE_LINK];
          const moved = values[link + MOVED] + amount;
          values[link + MOVED] = moved;
          values[link + GAP] = tick - values[link + LAST_TICK];
          values[link + LAST_TICK] = tick;
          values[link + LAST_AMOUNT] = amount;
          values[link + LAST_RESOURCE] = resource;
          if (moved > Number.MAX_SAFE_INTEGER) this.carrier.overflow(table[lane + LANE_ROUTE]);
        }
      }

      if (sent > 0) {
        values[outflow + METER_USED] = given + sent;
        values[outflow + METER_STAMP] = tick;
        if (isEndless) this.slots.countMade(resource, sent);
        else values[source + AMOUNT] -= sent;
      }
      if (table[head + HEAD_MAY_OVERLOAD] === 1 && sent < budget) this.judge(head + HEAD_SIZE, end, source);
    }
  }

  private admits(lane: number, resource: number): boolean {
    const { table } = this;
    const { filters, gates } = this.compiled.storages;
    const mode = table[lane + LANE_MODE];
    if (filters[table[lane + LANE_LINK_FILTER] + resource] === 0) return false;
    return filters[table[lane + LANE_SLOT_FILTER] + resource] === 1 && (mode < GATED || gates[mode - GATED]());
  }

  /** Has a hub's reserve send what is lacking, as far as the hub has room, and says whether it had any. */
  private draw(hub: number, lack: number): boolean {
    const { table } = this;
    const { values } = this.cells;
    const reserve = table[hub + HEAD_END];
    const slot = table[hub + HEAD_SOURCE];
    const room = Math.min(
      allowance(values, table[reserve + HEAD_SIZE + LANE_METER]),
      values[slot + LEAST] - values[slot + AMOUNT],
    );
    if (room > 0) this.push(reserve, reserve + 1, Math.min(lack, room));
    return room > 0;
  }

  /** Cuts the amounts of one priority down to fair shares of `budget`. */
  private ration(tier: number, end: number, budget: number): void {
    const { table, amounts, claims } = this;
    let count = 0;
    for (let lane = tier; lane < end; lane += LANE_SIZE) {
      if (amounts[lane >> 3] === 0) continue;
      claims.active[count] = table[lane + LANE_ROUTE];
      claims.wants[count++] = Math.min(budget, amounts[lane >> 3]);
    }
    claims.grantFairly(table[tier + LANE_ROUTE], count, budget);
    for (let lane = tier, index = 0; lane < end; lane += LANE_SIZE) {
      if (amounts[lane >> 3] > 0) amounts[lane >> 3] = claims.grants[index++];
    }
  }

  private judge(first: number, end: number, source: Slot): void {
    const { table } = this;
    const { values } = this.cells;
    for (let lane = first; lane < end; lane += LANE_SIZE) {
      const route = table[lane + LANE_ROUTE];
      if (this.amounts[lane >> 3] < values[table[lane + LANE_LINK] + RATE]) continue;
      if (this.compiled.routes[route + ROUTE_OVERLOAD] !== NEVER_OVERLOADS) this.carrier.judge(route, source);
    }
  }
}
