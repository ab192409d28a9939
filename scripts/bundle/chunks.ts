// Decides which modules travel together. Modules start in groups that have the same users, and two groups then
// merge wherever the requests saved are worth more than the code that some user fetches for nothing.

export interface Module {
  readonly id: string;
  /** Static imports only. */
  readonly imports: readonly string[];
  /** Characters of source. */
  readonly size: number;
  /** It does something when it is loaded, or is not ours to move, so only those who asked for it may have it. */
  readonly isPinned: boolean;
}

interface Group {
  readonly modules: Module[];
  size: number;
  isPinned: boolean;
  /** The entries that load it. */
  readonly users: Set<string>;
  /** Every group that loading it loads, itself included. */
  readonly needs: Set<Group>;
}

/** What a request costs, in characters of source. Six run at once, and each waits about 100 ms. */
const REQUEST = 30_000;

export function reachedFrom(entry: string, modules: ReadonlyMap<string, Module>): Set<string> {
  const reached = new Set([entry]);
  for (const id of reached) for (const next of modules.get(id)?.imports ?? []) reached.add(next);
  return reached;
}

function groupsByUsers(modules: ReadonlyMap<string, Module>, entries: readonly string[]): Set<Group> {
  const reaches = entries.map((entry) => ({entry, reached: reachedFrom(entry, modules)}));
  const [byUsers, byModule] = [new Map<string, Group>(), new Map<string, Group>()];
  for (const module of modules.values()) {
    const users = reaches.filter(({reached}) => reached.has(module.id)).map(({entry}) => entry);
    const group = byUsers.get(users.join()) ?? {
      modules: [],
      size: 0,
      isPinned: false,
      users: new Set(users),
      needs: new Set(),
    };
    group.modules.push(module);
    group.size += module.size;
    group.isPinned ||= module.isPinned;
    byUsers.set(users.join(), group);
    byModule.set(module.id, group);
  }
  for (const group of byUsers.values()) {
    const {needs} = group;
    needs.add(group);
    for (const needed of needs)
      for (const id of needed.modules.flatMap(({imports}) => imports)) needs.add(byModule.get(id) ?? group);
  }
  return new Set(byUsers.values());
}

/** What the users of `from` would newly fetch if they had to load `to` as well. */
function waste(from: Group, to: Group): number {
  let total = 0;
  for (const needed of to.needs) {
    // Chunks that import each other can run in the wrong order.
    if (needed !== from && needed !== to && needed.needs.has(from)) return Infinity;
    for (const user of from.users) {
      if (needed.users.has(user)) continue;
      if (needed.isPinned) return Infinity;
      total += needed.size + (needed === to ? 0 : REQUEST);
    }
  }
  return total;
}

function bestPartner(group: Group, groups: ReadonlySet<Group>): Group | undefined {
  let best: {partner?: Group; gain: number} = {gain: 0};
  for (const partner of groups) {
    const saved = partner === group ? 0 : REQUEST * [...group.users].filter((user) => partner.users.has(user)).length;
    const gain = saved > best.gain ? saved - waste(group, partner) - waste(partner, group) : 0;
    if (gain > best.gain) best = {partner, gain};
  }
  return best.partner;
}

function absorb(kept: Group, gone: Group, groups: Set<Group>): void {
  const [users, needs] = [
    [...kept.users, ...gone.users],
    [...kept.needs, ...gone.needs].filter((needed) => needed !== gone),
  ];
  kept.modules.push(...gone.modules);
  kept.size += gone.size;
  kept.isPinned ||= gone.isPinned;
  groups.delete(gone);
  for (const needed of needs) for (const user of users) needed.users.add(user);
  for (const group of groups)
    if (group.needs.delete(gone) || group.needs.has(kept)) for (const needed of needs) group.needs.add(needed);
}

/** The modules of each chunk. An import of anything that is not in `modules` is taken to be loaded already. */
export function chunksOf(modules: ReadonlyMap<string, Module>, entries: readonly string[]): string[][] {
  const groups = groupsByUsers(modules, entries);
  for (let before = Infinity; groups.size < before;) {
    before = groups.size;
    for (const group of [...groups].sort((a, b) => a.size - b.size)) {
      const partner = bestPartner(group, groups);
      if (partner) absorb(partner, group, groups);
    }
  }
  return [...groups].map((group) => group.modules.map(({id}) => id));
}
