// The end of a beam, cut free along a shear crack.
import {linspace, type Point} from "../../engine/core/numeric.js";
import {amount, words} from "../../engine/core/words.js";
import type {stirrupDesign} from "../../engine/strength-members/stirrup-design.js";
import type {Figure} from "../drawing/figure.js";
import {rectangle} from "../drawing/pen.js";

export const crackFigure: Figure<typeof stirrupDesign> = {
  caption:
    "The end of the beam, cut free along a 45° crack, with its vertical forces. The concrete and every stirrup that the crack cuts hold it down. The section shows the legs of one stirrup.",
  draw(canvas, {inputs: {depth: d, below, width}, outputs: {spacing}, detail: {stirrup, layout}}) {
    const [h, seat, half] = [d + below, 0.4 * d, width / 2];
    const view = {y: [-h, 0], height: canvas.narrow ? 230 : 300};
    const [end, section] = canvas.row([
      {...view, x: [-seat, 1.1 * d], margin: [36, 34, 60, 30], share: 2.2},
      {...view, x: [-half, half], margin: [36, 12, 60, 12]},
    ]);
    end.area(rectangle([0, -h], [1.1 * d, 0]), {tone: "faint", opacity: 0, dash: "dotted"});
    end.standsFor("$f′_c$", () =>
      end.material("concrete", [
        [-seat, 0],
        [d, 0],
        [0, -d],
        [0, -h],
        [-seat, -h],
      ]),
    );
    end.line(
      [
        [0, -d],
        [d, 0],
      ],
      {tone: "tension", width: 2},
    );
    end.standsFor("$A_s$", () =>
      end.line(
        [
          [1 - seat, -d],
          [0, -d],
        ],
        {tone: "steel", width: 2.5},
      ),
    );
    const cut = layout.positions.filter((x) => x < d);
    end.standsFor("$A_v$ $f_y$ $V_s$", () => {
      end.lines(
        cut.map((x): Point[] => [
          [x, -Math.min(1.5, d - x)],
          [x, x - d],
        ]),
        {tone: "steel", width: 1.5},
      );
      for (const x of cut) end.force([x, x - d], -90, {pulls: true, length: 26, tone: "steel", width: 1.8});
    });
    const [first, second] = cut;
    if (first !== undefined)
      end.label([0.3 * d, -0.97 * d], "$A_v$$f_y$ each", {side: "right", tone: "steel", bold: true});
    if (spacing && first !== undefined && second !== undefined) end.dimension([first, 0], [second, 0], "$s$", 10);
    end.force(end.shift([d, 0], 4, 6), -90, {
      pulls: true,
      length: 38,
      tone: "compression",
      label: "$V_c$",
      side: "right",
    });
    end.force([-seat / 2, -h], 90, {length: 34, tone: "reaction", label: "$V_u$/$φ$"});
    end.dimension([0, -h], [d, -h], "$d$", -14);
    end.dimension([-seat, -d], [-seat, 0], "$d$", 10);

    section.material("concrete", rectangle([-half, -h], [half, 0]));
    const [inside, foot] = [half - 1.5, -d - below / 3];
    if (cut.length > 0)
      section.standsFor("$A_v$ $f_y$", () =>
        section.lines(
          [
            [
              [-inside, foot],
              [inside, foot],
            ],
            ...linspace(-inside, inside, stirrup.legs - 1).map((x): Point[] => [
              [x, foot],
              [x, -1.5],
            ]),
          ],
          {tone: "steel", width: 1.5},
        ),
      );
    section.standsFor("$A_s$", () =>
      section.dots(
        [-0.7, 0, 0.7].map((share) => [share * inside, -d]),
        "steel",
        3,
      ),
    );
    section.dimension([-half, -h], [half, -h], words`$b_w$ = ${amount(width, "in")}`, -14);
  },
};
