// A seed picks its warm-up by position among the steps that could be one. So that a released link keeps its problems,
// a set in US numbers picks among the steps of release 0.1.0.

/** By calculator: the symbols of steps that could not be warm-ups in that release. */
const NEWER: Readonly<Record<string, readonly string[]>> = {
  "aci-beam-design": ["w_o"],
  "aci-beam-size": ["w_o"],
  "aci-slab": ["w_o", "c_b"],
  "aci-spread-footing": ["d", "q_n", "v_1", "A_{s,min}"],
  "beam-through-time": ["w_o"],
  "box-culvert": ["h_{min}", "A_{s,req}"],
  "cantilever-wall": ["A_{s,req}"],
  "column-footing": ["q", "d"],
  "concrete-joist": ["U", "d"],
  "counterfort-wall": ["p_w", "A_{s,req}"],
  "flexural-bond": ["u_a"],
  "floor-bay": ["A_{s,req}", "A_{st,0}", "A_{st,r}"],
  "stacked-section": ["c_b"],
  "tied-column": ["A_{st,0}", "A_{st,r}"],
  "wall-footing": ["v"],
  "working-stress-beam": ["b_{min}"],
  "working-stress-flexure": ["C'", "A_s", "A"],
  "working-stress-slab": ["U", "A_s"],
  "working-stress-tee": ["b_{min}"],
};

export function releasedPool<Candidate extends {step: {symbol: string}}>(id: string, pool: Candidate[]): Candidate[] {
  // Its first was a ratio that held only in psi. The next step stands in for it.
  if (id === "bar-anchorage") return [...pool.slice(0, 1), ...pool];
  return pool.filter(({step}) => !NEWER[id]?.includes(step.symbol));
}
