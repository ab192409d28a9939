import {openEnvelope} from "../../../engine/core/stored.js";
import {shelf} from "../../core/shelf.js";

const [FORMAT, VERSION] = ["loadpath-title-block", 1];

export const TITLE_FIELDS = {project: "Project", by: "By", checked: "Checked"} as const;
export type TitleBlock = Readonly<Record<keyof typeof TITLE_FIELDS | "paper", string>>;

const BLANK: TitleBlock = {project: "", by: "", checked: "", paper: "auto"};

export const titleBlock = shelf<TitleBlock>(
  "loadpath.title-block",
  BLANK,
  (text) => ({...BLANK, ...openEnvelope(text, FORMAT, VERSION)}),
  (fields) => JSON.stringify({...fields, format: FORMAT, version: VERSION}),
);

/** Choices that last only as long as the page. */
export const printChoices = {
  // This locale writes the local date as year-month-day.
  date: new Date().toLocaleDateString("sv"),
  content: "sheet",
};
