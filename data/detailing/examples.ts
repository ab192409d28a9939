import type {Example} from "../records.js";

const chartShear = {fc: 4000, rounding: "table", depth: 10.5, load: 1.2};
const roundedNote = "The chart is drawn for 70 psi, the rounded value of ES-160.";
const depthReading = {absolute: 0.1, reason: "Read from a chart to a tenth of an inch."};

function temperatureExample(face: "exposed" | "unexposed", bar: string, area: string, spacing: string): Example {
  return {
    title: `Temperature steel in an ${face} face, ${bar} bars`,
    source: "NEH-6 4.3.2(f)1",
    calculator: "temperature-steel",
    statement: `A slab 16 in thick has joints less than 30 ft apart. Its ${face} face is to have ${bar} bars for temperature and shrinkage, at a spacing in whole inches.`,
    inputs: {rules: "neh-6", thickness: 16, face, length: 24, bar},
    values: [
      {output: "area", printed: area},
      {output: "spacing", printed: spacing},
    ],
  };
}

export const detailingExamples: readonly Example[] = [
  {
    title: "Shear allowed in a beam a foot wide",
    source: "NEH-6 4.3.2(d)1",
    calculator: "beam-shear",
    statement:
      "A beam with no stirrups is 12 in wide, with d = 10.5 in, and carries 1.2 kip/ft. Its 4,000 psi concrete is allowed 70 psi in shear.",
    inputs: {...chartShear, width: 12},
    values: [{output: "allowableShear", printed: "9.88"}],
    note: roundedNote,
  },
  {
    title: "Shear allowed in a narrower beam",
    source: "NEH-6 4.3.2(d)2",
    calculator: "beam-shear",
    statement:
      "A beam with no stirrups is 8 in wide, with d = 10.5 in, and carries 1.2 kip/ft. Its 4,000 psi concrete is allowed 70 psi in shear.",
    inputs: {...chartShear, width: 8, shear: 6.5},
    values: [{output: "allowableShear", printed: "6.93"}],
    note: "The handbook scales the load up to a width of one foot, reads the chart, and scales the shear back down.",
  },
  {
    title: "Depth of a slab, by shear",
    source: "NEH-6 4.3.2(d)3",
    calculator: "slab-shear-depth",
    statement:
      "A one-way slab with no stirrups spans 12 ft clear, and carries 2,000 psf and its own weight, at 150 pcf. The bars' centre is 2.5 in from the face, and the 4,000 psi concrete is allowed 70 psi in shear. Work with a strip 1 ft wide, and round the depth up to a half inch.",
    inputs: {span: 12, liveLoad: 2, cover: 2.5, fc: 4000, rounding: "table"},
    values: [
      {output: "firstTrial", printed: "11.9"},
      {output: "depth", printed: "13.0"},
      {output: "thickness", printed: "15.5"},
      {output: "load", printed: "2.19"},
      {output: "shear", printed: "13.1"},
      {output: "requiredDepth", printed: "12.8", tolerance: depthReading},
    ],
    note: roundedNote,
  },
  {
    title: "Shear allowed by bond",
    source: "NEH-6 4.3.2(e)1",
    calculator: "flexural-bond",
    statement:
      "A simple slab of 4,000 psi concrete has d = 10.5 in, and #5 bottom bars at 12 in where it meets its support.",
    inputs: {depth: 10.5, bar: "#5", spacing: 12, position: "other", fc: 4000},
    values: [
      {output: "perimeter", printed: "1.96"},
      {output: "allowableShear", printed: "8.72"},
    ],
  },
  {
    title: "Spacing allowed by bond",
    source: "NEH-6 4.3.2(e)2",
    calculator: "flexural-bond",
    statement:
      "A cantilever slab of 4,000 psi concrete has d = 12.5 in and #6 top bars. The shear at its root is 11.9 kip on each foot of width.",
    inputs: {shear: 11.9, depth: 12.5, bar: "#6", spacing: 7, position: "top", fc: 4000},
    values: [
      {output: "requiredPerimeter", printed: "3.80"},
      {output: "maxSpacing", printed: "7.45"},
    ],
  },
  temperatureExample("exposed", "#4", "0.38", "6"),
  temperatureExample("exposed", "#5", "0.38", "9"),
  temperatureExample("exposed", "#6", "0.38", "13"),
  temperatureExample("exposed", "#7", "0.38", "18"),
  temperatureExample("unexposed", "#3", "0.19", "6"),
  temperatureExample("unexposed", "#4", "0.19", "12"),
  temperatureExample("unexposed", "#5", "0.19", "18"),
  {
    title: "Locating seven stirrups",
    source: "Paulsen, Diagram for locating stirrups",
    calculator: "stirrup-spacing",
    statement:
      "A beam with d = 16 in needs N = 7 stirrups over the 60 in next to its support. Place them to the nearest inch, with a closing stirrup, and then let no space exceed 0.45 of the depth.",
    inputs: {shear: 16.8, span: 12.5, width: 12, depth: 16, stirrup: "3/8-round", fc: 2000},
    values: [
      {output: "diagramSpacing", printed: "4, 5, 5, 5, 6, 8, 12, 15"},
      {output: "spacing", printed: "4, 5, 5, 5, 6, 7, 7, 7, 7, 7"},
    ],
    note: "The spaces are in inches. The thesis gives only the length of 60 in, the depth and N. The shear, span and width are ours, chosen to give those. Our copy reads “N = 7 inches”, but N is a count.",
  },
];
