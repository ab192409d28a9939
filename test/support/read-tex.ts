// Evaluates a typeset substitution as a reader would, units and all. It shares nothing with the code that wrote the TeX.

// Sizes in newtons and metres (NIST SP 811), with powers of force, length, speed and time. A degree is a pure number.
const [LB, IN, FT] = [4.4482216152605, 0.0254, 0.3048];
const UNITS = {
  mm: [1e-3, 0, 1],
  cm: [1e-2, 0, 1],
  m: [1, 0, 1],
  in: [IN, 0, 1],
  ft: [FT, 0, 1],
  yd: [3 * FT, 0, 1],
  N: [1, 1, 0],
  kN: [1e3, 1, 0],
  kg: [9.80665, 1, 0],
  lb: [LB, 1, 0],
  kip: [1e3 * LB, 1, 0],
  kPa: [1e3, 1, -2],
  MPa: [1e6, 1, -2],
  psi: [LB / IN ** 2, 1, -2],
  ksi: [(1e3 * LB) / IN ** 2, 1, -2],
  psf: [LB / FT ** 2, 1, -2],
  ksf: [(1e3 * LB) / FT ** 2, 1, -2],
  pcf: [LB / FT ** 3, 1, -3],
  mph: [1.609344, 0, 0, 1],
  kph: [1, 0, 0, 1],
  months: [1, 0, 0, 0, 1],
  rad: [1],
  1: [1],
};

const make = (size, ...powers) => ({size, powers: [0, 1, 2, 3].map((axis) => powers[axis] ?? 0)});
const times = (a, b) => make(a.size * b.size, ...a.powers.map((power, axis) => power + b.powers[axis]));
const raised = (a, exponent) => make(a.size ** exponent, ...a.powers.map((power) => power * exponent));

/** A zero may stand beside anything. */
export const isAlike = (a, b) =>
  a.size === 0 || b.size === 0 || a.powers.every((power, axis) => Math.abs(power - b.powers[axis]) < 1e-9);

function combined(parts, combine) {
  if (!parts.every((a) => parts.every((b) => isAlike(a, b)))) throw new Error("unlike quantities are combined");
  return {...(parts.find(({size}) => size !== 0) ?? parts[0]), size: combine(...parts.map(({size}) => size))};
}

const pure = (apply) => (x) => combined([make(1), x], (_, size) => apply(size));
const FUNCTIONS = {
  sin: pure(Math.sin),
  cos: pure(Math.cos),
  tan: pure(Math.tan),
  arcsin: pure(Math.asin),
  arccos: pure(Math.acos),
  arctan: pure(Math.atan),
  ln: pure(Math.log),
  exp: pure(Math.exp),
  min: (...parts) => combined(parts, Math.min),
  max: (...parts) => combined(parts, Math.max),
};
const FENCES = {
  "(": (x) => x,
  "|": (x) => ({...x, size: Math.abs(x.size)}),
  "\\lceil": pure((x) => Math.ceil(x - 1e-9)),
  "\\lfloor": pure((x) => Math.floor(x + 1e-9)),
};

function readUnit(text) {
  if (text === "°" || text === "%") return make(text === "°" ? Math.PI / 180 : 0.01);
  const sides = text.replace("km/h", "kph").replace(/[()]/g, "").split("/");
  const factors = sides.flatMap((side, index) =>
    side.split("·").map((factor) => {
      const [name, power = 1] = factor.split("^");
      return raised(make(...UNITS[name]), index ? -power : +power);
    }),
  );
  return factors.reduce(times);
}

/** Returns the size in newtons and metres, and the powers of its dimension. */
export function readTex(tex) {
  const tokens = tex
    .replaceAll("{,}", "")
    .replaceAll("{\\cdot}", "·")
    .replaceAll("^\\circ", "«°»")
    .replaceAll("\\%", "«%»")
    .replace(/\\ \\mathrm\{([^}]*)\}/g, (whole, unit) => (unit === "e" ? whole : `«${unit}»`))
    .replace(/\\[, ]/g, " ")
    .match(/«[^»]*»|\\mathrm\{e\}|\\sqrt\[3\]|\\[a-z]+|[\d.]+|\S/g);
  const take = (token) => tokens[0] === token && tokens.shift();
  const need = (token) => {
    if (!take(token)) throw new Error(`expected ${token} before ${tokens.join(" ")}`);
  };
  const group = () => {
    need("{");
    const value = sum();
    need("}");
    return value;
  };
  const fenced = () => {
    const fence = FENCES[tokens.shift()];
    const values = [sum()];
    while (take(";")) values.push(sum());
    need("\\right");
    tokens.shift();
    return values.map(fence);
  };
  const atom = () => {
    if (tokens[0] === "{") return group();
    const token = tokens.shift();
    if (/^[\d.]/.test(token)) return make(Number(token));
    if (token === "\\pi") return make(Math.PI);
    if (token === "\\mathrm{e}") return make(Math.E);
    if (token === "\\left") return fenced()[0];
    if (token.endsWith("frac")) return times(group(), raised(group(), -1));
    if (token === "\\sqrt") return raised(group(), 1 / 2);
    if (token === "\\sqrt[3]") return raised(group(), 1 / 3);
    const power = take("^") ? group().size : 1;
    return raised(FUNCTIONS[token.slice(1)](...(take("\\left") ? fenced() : [factor()])), power);
  };
  const withPower = (base) => (take("^") ? raised(base, pure(Number)(group()).size) : base);
  const factor = () => {
    let value = withPower(atom());
    while (tokens[0]?.startsWith("«")) value = times(value, withPower(readUnit(tokens.shift().slice(1, -1))));
    return value;
  };
  const product = () => {
    let value = take("-") ? times(make(-1), factor()) : factor();
    while (take("\\times") || /^\\(sin|cos|tan)/.test(tokens[0] ?? "")) value = times(value, factor());
    return value;
  };
  const sum = () => {
    let value = product();
    while (["+", "-"].includes(tokens[0])) {
      const sign = tokens.shift() === "+" ? 1 : -1;
      value = combined([value, product()], (a, b) => a + sign * b);
    }
    return value;
  };
  try {
    const value = sum();
    if (tokens.length) throw new Error(`left over: ${tokens.join(" ")}`);
    return value;
  } catch (error) {
    throw new Error(`${error.message}, in ${tex}`, {cause: error});
  }
}
