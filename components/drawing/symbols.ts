// Matches a step's symbol, which is TeX, to the parts of a drawing that stand for it.
import type {Canvas, Pointer} from "./canvas.js";

const GREEK =
  "alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi omicron pi rho - sigma tau upsilon phi chi psi omega";
const ALPHA = 0x3b1;
const CAPITALS = -0x20;
const SIGNS: Readonly<Record<string, string>> = {ell: "l", prime: "'", bar: "¯", max: "max", min: "min"};

function letterOf(command: string): string {
  const name = command.replace(/^var/, "");
  const place = GREEK.split(" ").indexOf(name.toLowerCase());
  if (place < 0) return SIGNS[name] ?? "";
  return String.fromCodePoint(ALPHA + place + (name === name.toLowerCase() ? 0 : CAPITALS));
}

/** "\phi M_{n}" and "φM_n" come out alike. */
export function plainSymbol(tex: string): string {
  return tex
    .replace(/\\([a-z]+|.)/gi, (_, command: string) => letterOf(command))
    .replaceAll("′", "'")
    .normalize("NFKD")
    .replace(/(.)\u0304/g, " \u0304$1")
    .replace(/[\s{}_^,]/g, "");
}

const symbolsIn = (text: string): string[] =>
  text
    .split("$")
    .filter((_, index) => index % 2)
    .map(plainSymbol);

export function pointerAt(symbols: readonly string[]): Pointer {
  const wanted = symbols.map(plainSymbol);
  return (text) => symbolsIn(text).some((symbol) => wanted.includes(symbol));
}

export const hasSymbol = ({meanings, labels}: Canvas, pointer: Pointer): boolean =>
  [...meanings, ...labels].some(({text}) => pointer(text));
