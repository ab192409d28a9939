import type {ResultOf} from "../../engine/core/calculator.js";
import type {cantileverWall} from "../../engine/structures/wall/cantilever-wall.js";
import {faceLinks, inSeries, type StageLink} from "./links.js";

type Wall = ResultOf<typeof cantileverWall>;

const matLinks =
  (layer: "top" | "bottom") =>
  ({inputs, detail}: Wall): StageLink[] => {
    const mat = detail.mats[layer];
    const ending = {room: mat.room, isHooked: Boolean(mat.hooks.toe ?? mat.hooks.heel)};
    return faceLinks(inputs, mat, {moment: mat.moment.value, shear: mat.shear.value, ending});
  };

export const wallLinks = {
  thrust({inputs: {unitWeight, phi, slope, surcharge}, detail}: Wall): StageLink[] {
    const values = {
      height: detail.stability.thrust.height.value,
      unitWeight,
      phi,
      slope,
      wallFriction: Math.max(slope, 0),
      surcharge,
    };
    return [{title: "Coulomb's active thrust", page: "earth/coulomb", values}];
  },
  passive({inputs: {unitWeight, phi, frontDepth, keyDepth, passiveShare}}: Wall): StageLink[] {
    const height = frontDepth + keyDepth;
    return passiveShare * height > 0
      ? [{title: "Passive resistance", page: "earth/passive", values: {height, unitWeight, phi}}]
      : [];
  },
  stem({inputs, detail: {stem}}: Wall): StageLink[] {
    const load = {fluidWeight: stem.fluidWeight, y: inputs.stemHeight + inputs.surcharge, h: inputs.surcharge};
    return [
      {title: "The load on a cantilever", page: "earth/cantilever", values: load},
      ...faceLinks(
        inputs,
        {strip: stem.stripAt(0), bars: stem.bars},
        {moment: stem.moment.value, shear: stem.shear.value, ending: {room: stem.room, isHooked: true}},
      ),
    ];
  },
  heel: matLinks("top"),
  toe: matLinks("bottom"),
  key({inputs, detail: {key}}: Wall): StageLink[] {
    if (!key?.moment) return [];
    const links = faceLinks(inputs, key, {...key, ending: {room: key.room, isHooked: false}});
    return links.map((link) => ({...link, title: `${link.title}, for the key`}));
  },
  temperature({inputs: {method, stemTop, stemBottom, length, barSeries}}: Wall): StageLink[] {
    const values = {thickness: 6 * (stemTop + stemBottom), face: "exposed", length, ...inSeries(barSeries)};
    return method === "strength" ? [] : [{title: "Temperature steel", page: "detailing/temperature", values}];
  },
};
