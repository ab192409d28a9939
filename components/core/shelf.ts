// A document kept in the browser. Nothing is lost when storage is blocked, full, or holds what we cannot read.
import {FormatError} from "../../engine/core/stored.js";

export interface Shelf<Content> {
  read(): Content;
  /** Applies a change to what is stored now, which another tab may have added to. */
  update(change: (content: Content) => Content): void;
  /** Why the content is held only in this page, if it is. */
  readonly trouble: string | undefined;
}

export function shelf<Content>(
  key: string,
  empty: Content,
  parse: (text: string) => Content,
  write: (content: Content) => string,
): Shelf<Content> {
  let unsaved: ((content: Content) => Content)[] = [];
  let trouble: string | undefined;

  const stored = (): Content | undefined => {
    try {
      const text = localStorage.getItem(key);
      return text === null ? empty : parse(text);
    } catch (error) {
      trouble =
        error instanceof FormatError
          ? `What this browser has stored cannot be read (${error.message}), and has been left as it is.`
          : "This browser blocks storage.";
      return undefined;
    }
  };
  const withChanges = (content = empty): Content => unsaved.reduce((changed, change) => change(changed), content);

  return {
    read: () => withChanges(stored()),
    update(change) {
      unsaved.push(change);
      const content = stored();
      if (content === undefined) return;
      try {
        localStorage.setItem(key, write(withChanges(content)));
        [unsaved, trouble] = [[], undefined];
      } catch {
        trouble = "This browser's storage is full or blocked.";
      }
    },
    get trouble() {
      return trouble;
    },
  };
}
