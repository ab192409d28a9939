import {CONCRETE_WEIGHT} from "../../data/concrete/bars.js";
import type {ResultOf} from "../../engine/core/calculator.js";
import type {Values} from "../../engine/core/inputs.js";
import type {boxCulvert} from "../../engine/structures/culvert/box-culvert.js";
import type {MemberName} from "../../engine/structures/culvert/cases.js";
import {axleOf, type Soil} from "../../engine/structures/culvert/loads.js";
import {faceOf, worstOf, type Face} from "../../engine/structures/culvert/faces.js";
import {sectionOf} from "../../engine/structures/shared/strip.js";
import {faceLinks, inSeries, type StageLink} from "./links.js";

type Culvert = ResultOf<typeof boxCulvert>;

/** Feet. The lessons on fill need some. */
const LEAST_FILL = 0.1;

function earthLink({name, installation: {ditchWidth, method, ...values}}: Soil): StageLink {
  const shared = {...values, method: method ?? "es-22"};
  return ditchWidth === undefined
    ? {title: `${name} under an embankment`, page: "conduits/projecting", values: shared}
    : {title: `${name} in a ditch`, page: "conduits/transition", values: {...shared, ditchWidth}};
}

/** Bending, with shear where the member's worst falls on this face, and the hooks where they are stretched. */
function linksOfFace({inputs}: Culvert, face: Face): StageLink[] {
  const {demand, cut, hook, name} = face;
  if (!demand) return [];
  const ending =
    hook && hook.usedShare !== null ? {room: hook.room, isHooked: true, usedShare: hook.usedShare} : undefined;
  return faceLinks(inputs, face, {moment: demand.moment, thrust: demand.thrust, shear: cut?.shear, ending}).map(
    (link, index) => ({...link, title: index ? `${name}: ${link.title.toLowerCase()}` : name}),
  );
}

/** The handbook's lessons on bond and on cracking, each for the face that comes nearest to failing it. */
function handbookLinks({inputs: {method, fc, barSeries}}: Culvert, faces: readonly Face[]): StageLink[] {
  const gripped = worstOf(faces, ({bondShear, bars}) => (bondShear * bars.bar.diameter) / bars.perimeter);
  const cracked = worstOf(faces, ({strip, bars}) => (strip.cover + bars.bar.diameter / 2) ** 2 * bars.spacing);
  if (method === "strength" || !gripped || !cracked) return [];
  const laid = ({bars: {name, spacing}}: Face): Values => ({...inSeries(barSeries), bar: name, spacing});
  const {thickness, cover} = cracked.strip;
  const depth = sectionOf(gripped.strip, gripped.bars).depth.value;
  const bond = {...laid(gripped), shear: gripped.bondShear, depth, fc, position: gripped.strip.top ? "top" : "other"};
  return [
    ...(gripped.bondShear > 0 ? [{title: `${gripped.name}: bond`, page: "detailing/bond", values: bond}] : []),
    {title: `${cracked.name}: cracking`, page: "detailing/cover", values: {...laid(cracked), thickness, cover}},
  ];
}

const memberLinks =
  (...members: MemberName[]) =>
  (culvert: Culvert): StageLink[] => {
    const faces = culvert.detail.faces.filter(({member}) => members.includes(member));
    return [...faces.flatMap((face) => linksOfFace(culvert, face)), ...handbookLinks(culvert, faces)];
  };

function frameLink({inputs, detail: {loads}}: Culvert, soil: Soil, settles: boolean): StageLink {
  const name = soil.name.replace(/^./, (first) => first.toLowerCase());
  return {
    title: `The frame under the ${name}${settles ? ", free to settle" : ""}`,
    page: "beams/box-frame",
    values: {
      barrels: inputs.barrels,
      span: loads.span.value,
      height: loads.rise.value,
      slabThickness: inputs.roofThickness,
      extraFloorThickness: inputs.floorThickness - inputs.roofThickness,
      wallThickness: inputs.wallThickness,
      verticalLoad: soil.roof.value,
      sideLoadTop: soil.sideTop.value,
      sideLoadBottom: soil.sideBottom.value,
      concreteWeight: CONCRETE_WEIGHT,
      waterDepth: inputs.waterDepth,
      ...(settles && {centreWall: "settles"}),
    },
  };
}

export const culvertLinks = {
  earth: ({inputs, detail: {loads}}: Culvert): StageLink[] =>
    inputs.fillHeight >= LEAST_FILL ? [earthLink(loads.high), earthLink(loads.low)] : [],
  wheel({inputs: {wheelLoad, fillHeight}, detail: {loads}}: Culvert): StageLink[] {
    const {ditchWidth, ...earth} = loads.high.installation;
    const values = {...earth, ...(ditchWidth && {ditchWidth, installation: "ditch"}), wheels: axleOf(wheelLoad)};
    return wheelLoad > 0 && fillHeight >= LEAST_FILL
      ? [{title: "Wheel loads through fill", page: "conduits/wheel-loads", values}]
      : [];
  },
  frame(culvert: Culvert): StageLink[] {
    const {high, low} = culvert.detail.loads;
    const level = [high, low].map((soil) => frameLink(culvert, soil, false));
    return culvert.inputs.barrels === 2 ? [...level, frameLink(culvert, high, true)] : level;
  },
  roof: memberLinks("roof"),
  floor: memberLinks("floor"),
  walls: memberLinks("wall", "centre"),
  laps: ({inputs, detail: {faces, legs}}: Culvert): StageLink[] =>
    (["roof", "floor"] as const).flatMap((member) => {
      const face = faceOf(faces, member, "corner");
      // The first link is for bending, which has its own stage.
      const links = faceLinks(inputs, face, {moment: 0, ending: {room: legs[member], isHooked: false}}).slice(1);
      return links.map((link) => ({...link, title: `The corner bars in the ${member}`}));
    }),
};
