/**
 * The rules of a grid without loss, written for clarity: one unit at a time, each along any path that is left.
 * `junctions` are rates; `ties` are [from, to, rate, twoWay]; `feeds` are [junction, amount, intake];
 * `loads` are [junction, want, priority]. Returns what each load gets and each feed gives on one tick.
 */
export function plainGrid({ junctions, ties, feeds, loads }) {
  const left = new Map();
  const widen = (from, to, amount) => {
    if (!left.has(from)) left.set(from, new Map());
    left.get(from).set(to, (left.get(from).get(to) ?? 0) + amount);
  };
  for (const [index, rate] of junctions.entries()) widen(`in ${index}`, `out ${index}`, rate);
  for (const [from, to, rate, twoWay] of ties) {
    widen(`out ${from}`, `in ${to}`, rate);
    if (twoWay) widen(`out ${to}`, `in ${from}`, rate);
  }

  function sendOne(at, goal, met = new Set()) {
    if (at === goal) return true;
    met.add(at);
    for (const [next, room] of left.get(at) ?? []) {
      if (room === 0 || met.has(next) || !sendOne(next, goal, met)) continue;
      widen(at, next, -1);
      widen(next, at, 1);
      return true;
    }
    return false;
  }

  const [got, given] = [loads.map(() => 0), feeds.map(() => 0)];
  const byIntake = [...feeds.keys()].sort((first, second) => feeds[second][2] - feeds[first][2]);
  const serve = (load) => {
    const feed = byIntake.find(
      (each) => given[each] < feeds[each][1] && sendOne(`in ${feeds[each][0]}`, `out ${loads[load][0]}`),
    );
    if (feed === undefined) return false;
    given[feed]++;
    return ++got[load] < loads[load][1];
  };
  for (const priority of [...new Set(loads.map((load) => load[2]))].sort((first, second) => second - first)) {
    let turn = [...loads.keys()].filter((load) => loads[load][2] === priority);
    while (turn.length > 0) turn = turn.filter(serve);
  }
  return { got, given };
}
