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

/** What a request costs, in characters of source, and what one costs that makes a page wait a further round trip. */
const [REQUEST, ROUND_TRIP] = [20_000, 90_000];
/** A browser makes six requests at once, and the style sheet and the shared chunk are two of the first six. */
const [ONE_ROUND, TWO_ROUNDS] = [4, 10];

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

/** What it is worth to an entry to make one request fewer. Only a page keeps a reader waiting for a first drawing. */
function worthTo(entry: string, groups: ReadonlySet<Group>, pages: readonly string[]): number {
  const requests = pages.includes(entry) ? [...groups].filter(({users}) => users.has(entry)).length : 0;
  return requests === ONE_ROUND + 1 || requests > TWO_ROUNDS ? ROUND_TRIP : REQUEST;
}

function bestPartner(group: Group, groups: ReadonlySet<Group>, pages: readonly string[]): Group | undefined {
  const worths = [...group.users].map((user) => ({user, worth: worthTo(user, groups, pages)}));
  let best: {partner?: Group; gain: number} = {gain: 0};
  for (const partner of groups) {
    if (partner === group) continue;
    const saved = worths.reduce((sum, {user, worth}) => sum + (partner.users.has(user) ? worth : 0), 0);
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

function mergeAll(groups: Set<Group>, pages: readonly string[]): void {
  for (let before = Infinity; groups.size < before;) {
    before = groups.size;
    for (const group of [...groups].sort((a, b) => a.size - b.size)) {
      const partner = bestPartner(group, groups, pages);
      if (partner) absorb(partner, group, groups);
    }
  }
}

/** The modules of each chunk. `pages` are among the entries. An import of anything that is not in `modules` is taken to be loaded already. */
export function chunksOf(
  modules: ReadonlyMap<string, Module>,
  entries: readonly string[],
  pages: readonly string[] = [],
): string[][] {
  const groups = groupsByUsers(modules, entries);
  // The cheap merges go first, so that a page is not hurried until its count of requests is near its last.
  for (const urgent of [[], pages]) mergeAll(groups, urgent);
  return [...groups].map((group) => group.modules.map(({id}) => id));
}
