// The check of each member of the box, in bending with direct force, in shear and at its hooks. Kips, feet and inches.
import type {SlabBars} from "../../concrete/bar-layouts.js";
import {known} from "../../core/expression.js";
import type {Sheet} from "../../core/sheet.js";
import {amount, words, type Words} from "../../core/words.js";
import {asMember} from "../shared/member.js";
import type {Method} from "../shared/method.js";
import {bendingUse, forceTerms, sectionOf, shearTerm, shearUse, writeFace, writeLeast} from "../shared/strip.js";
import {writeBearingWall} from "./bearing-wall.js";
import {isSlab, type MemberName} from "./cases.js";
import type {BarsFor} from "./choice.js";
import type {MemberEnvelope, Zone} from "./envelope.js";
import {dutyOf, faceOf, MEMBER_NAMES, thicken, worstOf, type Face} from "./faces.js";
import {hookOf, hookRoom, writeHook} from "./hooks.js";
import type {Culvert} from "./inputs.js";
import type {Demand} from "./tally.js";

const placeOf = (member: MemberName, {place, description}: Demand): Words =>
  words`${amount(place, "ft", 3)} from the centre line of the ${isSlab(member) ? "side wall" : "roof"}. ${description}.`;

function writeZone(sheet: Sheet, method: Method, member: MemberEnvelope, zone: Zone, bars: SlabBars): Face {
  const [{strip, bondShear}, title] = [dutyOf(method, member, zone), MEMBER_NAMES[member.name]];
  const where = zone === "corner" ? (isSlab(member.name) ? "at the corner" : "outside") : zone;
  const name = member.name === "centre" ? title : `${title}, ${where}`;
  const demand = worstOf(member.zones[zone]?.bending ?? [], (pair) => bendingUse(method, strip, bars, pair)) ?? null;
  asMember(sheet, name, thicken(member.name), (own) => {
    if (!demand) return void writeLeast(own, method, strip, bars);
    const {moment, thrust} = forceTerms(method, demand);
    own.step(moment, moment, {
      source: method.isStrength ? method.clauses.loads : undefined,
      note: placeOf(member.name, demand),
    });
    if (thrust) own.step(thrust, thrust);
    const bond = known("Greatest shear where these bars are stretched", "V_b", "kip/ft", bondShear);
    writeFace(own, method, {strip, bars}, {moment, thrust}, bond);
  });
  return {member: member.name, zone, name, strip, bars, demand, bondShear};
}

interface FaceCut {
  readonly face: Face;
  readonly cut: Demand;
}

function worstCut(method: Method, {zones}: MemberEnvelope, faces: readonly Face[]): FaceCut | undefined {
  const cuts = faces.flatMap((face) => (zones[face.zone]?.shear ?? []).map((cut) => ({face, cut})));
  return worstOf(cuts, ({face, cut}) => shearUse(method, face.strip, face.bars, cut.shear, cut.thrust));
}

function writeCut(sheet: Sheet, method: Method, {face, cut}: FaceCut): void {
  const shear = sheet.step(shearTerm(method, 0), cut.shear, {note: placeOf(face.member, cut)});
  method.writeShear(sheet, sectionOf(face.strip, face.bars), shear, cut.thrust);
}

export function writeMember(
  sheet: Sheet,
  method: Method,
  culvert: Culvert,
  member: MemberEnvelope,
  barsFor: BarsFor,
): Face[] {
  const {name, zones} = member;
  sheet.section(name);
  const faces = (Object.keys(zones) as Zone[]).map((zone) =>
    writeZone(sheet, method, member, zone, barsFor(member, zone)),
  );

  const worst = worstCut(method, member, faces);
  asMember(sheet, MEMBER_NAMES[name], thicken(name), (own) => {
    if (worst && worst.cut.shear > 1e-9) writeCut(own, method, worst);
    if (!isSlab(name)) writeBearingWall(own, culvert, member);
  });

  const {strip, bars} = faceOf(faces, name, "inside");
  const hook = {...hookOf(method, member, strip, bars), room: hookRoom(culvert, member)};
  asMember(sheet, MEMBER_NAMES[name], `Thicken the ${isSlab(name) ? "side walls" : "roof and the floor"}.`, (own) =>
    writeHook(own, method, hook, hook.room),
  );
  return faces.map((face) => ({
    ...face,
    cut: face === worst?.face ? worst.cut : undefined,
    hook: face.zone === "inside" ? hook : undefined,
  }));
}
