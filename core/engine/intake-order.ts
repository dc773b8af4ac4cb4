import { append } from '../base/plain-data.ts';
import { findLoops } from './flow-order.ts';
import type { LiveLink } from './live-link.ts';
import type { LiveNode } from './live-node.ts';
import type { Sender } from './senders.ts';

type Group = readonly LiveLink[];

/** For a link, the groups of links that must all have had their turn before it. Links that wait alike share a group. */
export type Waits = Map<LiveLink, Group[]>;

/** Each link waits for those of the next higher intake into the same node. */
export function linksToWaitFor(links: readonly LiveLink[]): Waits {
  const into = new Map<LiveNode, LiveLink[]>();
  for (const { to, intake } of links) if (intake !== 0) into.set(to, []);
  for (const link of links) into.get(link.to)?.push(link);
  const waits: Waits = new Map();
  for (const rivals of into.values()) {
    const byIntake = new Map<number, LiveLink[]>();
    for (const link of rivals.sort((first, second) => second.intake - first.intake))
      append(byIntake, link.intake, link);
    [...byIntake.values()].reduce((higher, group) => {
      for (const link of group) append(waits, link, higher);
      return group;
    });
  }
  return waits;
}

/**
 * Has a sender that waits come after those that it waits for, by way of one new vertex for each group.
 * Where that would close a loop it is left out, and `splitByIntake` holds back the one link.
 */
export function addIntakeEdges(graph: number[][], waits: Waits, vertexOf: (node: LiveNode) => number): void {
  if (waits.size === 0) return;
  const joints = new Map<Group, number>();
  for (const [link, groups] of waits) {
    for (const group of groups) {
      const joint = joints.get(group) ?? graph.push([]) - 1;
      if (!joints.has(group)) for (const { from } of group) graph[vertexOf(from)].push(joint);
      joints.set(group, joint);
      graph[joint].push(vertexOf(link.from));
    }
  }
  const { loopOf } = findLoops(graph);
  for (const joint of joints.values()) graph[joint] = graph[joint].filter((next) => loopOf[next] !== loopOf[joint]);
}

/**
 * Holds back each link whose turn comes before that of one it waits for, and gives it a turn right after.
 * A hub that is split charges its reserves last, and draws on them in every turn.
 */
export function splitByIntake(senders: readonly Sender[], waits: Waits): { sender: Sender; isSplit: boolean }[] {
  if (waits.size === 0) return senders.map((sender) => ({ sender, isSplit: false }));
  const done = new Set<LiveLink>();
  const finished = new Set<Group>();
  const isFinished = (group: Group): boolean =>
    finished.has(group) || (group.every((link) => done.has(link)) && finished.add(group).has(group));
  const isFree = (link: LiveLink): boolean => waits.get(link)?.every(isFinished) ?? true;
  const turns: { sender: Sender; isSplit: boolean }[] = [];
  /** What is left of the senders that have had a turn. */
  const waiting: Sender[] = [];

  /** Gives the links that may go a turn, and returns the rest. */
  function takeTurn(sender: Sender, isSplit: boolean, mayGo = isFree): Sender | undefined {
    const links = sender.links.filter(mayGo);
    const charges = links.length < sender.links.length ? [] : sender.charges.filter(mayGo);
    const isWhole = links.length + charges.length === sender.links.length + sender.charges.length;
    if (links.length + charges.length === 0 && !isWhole) return sender;
    turns.push({ sender: { ...sender, links, charges }, isSplit: isSplit || !isWhole });
    for (const link of [...links, ...charges, ...sender.draws]) done.add(link);
    const left = (list: LiveLink[]): LiveLink[] => list.filter((link) => !done.has(link));
    return isWhole ? undefined : { ...sender, links: left(sender.links), charges: left(sender.charges) };
  }

  function resume(): void {
    for (let index = 0; index < waiting.length; index++) {
      const rest = takeTurn(waiting[index], true);
      if (rest === waiting[index]) continue;
      waiting.splice(index, 1, ...(rest ? [rest] : []));
      index = -1;
    }
  }

  for (const sender of senders) {
    const rest = takeTurn(sender, false);
    if (rest) waiting.push(rest);
    resume();
  }
  // Only links that wait for each other are left. The first of them goes anyway.
  for (let first = waiting.shift(); first; first = waiting.shift()) {
    takeTurn(first, true, () => true);
    resume();
  }
  return turns;
}
