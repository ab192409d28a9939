// Chooses the bars for each face of the box.
import type {SlabBars} from "../../concrete/bar-layouts.js";
import type {Method} from "../shared/method.js";
import {canLap, chooseBars} from "../shared/strip.js";
import type {MemberEnvelope, Zone} from "./envelope.js";
import {dutyOf} from "./faces.js";
import {embedmentOf, hookOf, hookRoom, shortestHook} from "./hooks.js";
import type {Culvert} from "./inputs.js";

/** Where no hook fits, bars with about the shortest hook that do their work, so that only the anchorage fails. */
function insideBars(method: Method, member: MemberEnvelope, room: number): SlabBars {
  const duty = dutyOf(method, member, "inside");
  const embedment = (bars: SlabBars): number => embedmentOf(hookOf(method, member, duty.strip, bars));
  const [fitting, refused] = [new Set<SlabBars>(), [] as SlabBars[]];
  const within = (length: number): SlabBars =>
    chooseBars(method, [duty], {
      accept(bars) {
        const fits = shortestHook(bars) <= length + 1e-9 && embedment(bars) <= length + 1e-9;
        if (fits) fitting.add(bars);
        else refused.push(bars);
        return fits;
      },
    });
  const bars = within(room);
  if (fitting.has(bars)) return bars;
  // Of each size, the widest spacing comes first and has the shortest hook.
  const sizes = refused.filter(({bar}, index) => refused.findIndex((other) => other.bar === bar) === index);
  for (const length of sizes.map(embedment).sort((a, b) => a - b)) {
    const nearest = within(length);
    if (fitting.has(nearest)) return nearest;
  }
  return bars;
}

export type BarsFor = (member: MemberEnvelope, zone: Zone) => SlabBars;

/** Chooses each set only when it is asked for, since a search stops at the first member that fails. */
export function barChooser(method: Method, culvert: Culvert, members: readonly MemberEnvelope[]): BarsFor {
  // One bar runs up the outside of a wall and round both corners, so it must serve all three.
  const corner = chooseBars(
    method,
    members.filter(({zones}) => zones.corner).map((member) => dutyOf(method, member, "corner")),
    {accept: canLap},
  );
  return (member, zone) => {
    if (zone === "inside") return insideBars(method, member, hookRoom(culvert, member));
    return zone === "corner" ? corner : chooseBars(method, [dutyOf(method, member, zone)], {accept: canLap});
  };
}
