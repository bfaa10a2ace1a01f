// The Ace editor: one session a file, and diagnostics underlined in it.

import { describe } from "./diagnostic-view.js";
import { byId, fill } from "./dom.js";
import { glslMode } from "./glsl-mode.js";

/** @import {Diagnostic, Place} from "../types.js" */

const { ace } = /** @type {any} */ (window);
const { Range } = ace.require("ace/range");

ace.config.set("useStrictCSP", true);
ace.config.set("basePath", "webjars/ace/src-min-noconflict");

export class Editor {
  /** @type {(text: string) => void} The user changed the file in view. */
  onEdit = () => {};
  /** @type {(text: string) => boolean} A paste over the whole file. True if it was dealt with. */
  onPasteOverAll = () => false;

  #ace = ace.edit("editor", {
    theme: { cssClass: "ace-shaderproof", cssText: "" },
    enableKeyboardAccessibility: true,
    showPrintMargin: false,
    fadeFoldWidgets: true,
    displayIndentGuides: false,
  });
  #glsl = glslMode(ace);
  /** @type {Map<string, any>} */
  #sessions = new Map();
  /** @type {{session: any, range: any, marker: number, diagnostic: Diagnostic}[]} */
  #marks = [];
  #loading = false;

  constructor() {
    const editor = this.#ace;
    editor.renderer.setScrollMargin(8, 40);
    editor.commands.removeCommands([
      "showSettingsMenu",
      "openCommandPalette",
      "goToNextError",
      "goToPreviousError",
    ]);
    editor.textInput.getElement().ariaLabel = "Source. Escape leaves the editor.";
    editor.container.addEventListener(
      "paste",
      (/** @type {ClipboardEvent} */ event) => this.#paste(event),
      { capture: true },
    );
    editor.on("mousemove", (/** @type {any} */ event) => this.#explain(event));
    editor.on("guttermousemove", (/** @type {any} */ event) => this.#explain(event, true));
    for (const leave of ["mouseleave", "keydown", "wheel"]) {
      editor.container.addEventListener(leave, () => (byId("editor-tip").hidden = true), {
        capture: true,
        passive: true,
      });
    }
  }

  /** Gives a file its text, as an edit that can be undone. */
  load(/** @type {string} */ file, /** @type {string} */ text, json = false) {
    const session = this.#sessions.get(file);
    if (!session) {
      this.#sessions.set(file, this.#newSession(text, json));
    } else if (session.getValue().replace(/\r\n?/g, "\n") !== text.replace(/\r\n?/g, "\n")) {
      this.#loading = true;
      const cursor = session.selection.getCursor();
      session.doc.setValue(text);
      session.selection.moveToPosition(cursor);
      this.#loading = false;
    }
  }

  /** @param {string} file */
  show(file) {
    this.#ace.setSession(this.#sessions.get(file));
  }

  /** Forgets every file and its undo history. */
  reset() {
    this.#sessions.clear();
    this.#marks = [];
  }

  focus() {
    this.#ace.focus();
  }

  /** Puts the cursor at a place in the file in view. @param {Place} place */
  goTo({ line = 1, column = 1 }) {
    this.#ace.gotoLine(line, column - 1, false);
    this.#ace.container.scrollIntoView({ block: "nearest" });
    this.focus();
  }

  /** @param {Diagnostic[]} diagnostics */
  mark(diagnostics) {
    for (const { session, range, marker, diagnostic } of this.#marks) {
      session.removeMarker(marker);
      session.removeGutterDecoration(range.start.row, `has-${diagnostic.severity}`);
    }
    this.#marks = diagnostics.flatMap((diagnostic) => {
      const session = this.#sessions.get(diagnostic.file ?? "");
      if (!session || !diagnostic.line || diagnostic.severity === "info") return [];
      const range = rangeOf(diagnostic, session);
      session.addGutterDecoration(range.start.row, `has-${diagnostic.severity}`);
      const marker = session.addMarker(range, `squiggle ${diagnostic.severity}`, "text", true);
      return [{ session, range, marker, diagnostic }];
    });
  }

  /** @param {string} text @param {boolean} json */
  #newSession(text, json) {
    const session = ace.createEditSession(text);
    session.setOptions({
      useWorker: false,
      tabSize: json ? 2 : 4,
      mode: json ? "ace/mode/json" : this.#glsl,
    });
    session.on("change", () => {
      if (!this.#loading) this.onEdit(session.getValue());
    });
    return session;
  }

  /** Sees a paste before Ace does, which would already have deleted the selection. */
  #paste(/** @type {ClipboardEvent} */ event) {
    const editor = this.#ace;
    const overAll =
      editor.isFocused() && editor.getValue().trim() === editor.getSelectedText().trim();
    if (overAll && this.onPasteOverAll(event.clipboardData?.getData("text/plain") ?? "")) {
      event.preventDefault();
      event.stopPropagation();
    }
  }

  /** @param {any} event Ace's mouse event. */
  #explain(event, wholeLine = false) {
    const { row, column } = event.getDocumentPosition();
    const found = this.#marks.filter(
      ({ session, range }) =>
        session === this.#ace.session &&
        (wholeLine ? range.start.row === row : range.contains(row, column)),
    );
    const tip = byId("editor-tip");
    tip.hidden = found.length === 0;
    fill(
      tip,
      found.map(({ diagnostic }) => describe(diagnostic)),
    );
    tip.style.setProperty("--left", `${event.clientX - 20}px`);
    tip.style.top = `${event.clientY + 16}px`;
  }
}

/** At least one character wide. With no column, the whole line. @param {Place} place @param {any} session */
function rangeOf({ line = 1, column, endLine = line, endColumn }, session) {
  const row = Math.min(line, session.getLength()) - 1;
  const text = session.getLine(row);
  if (!column) return new Range(row, Math.max(0, text.search(/\S/)), row, Math.max(1, text.length));
  const start = column - 1;
  const end = endColumn ? endColumn - 1 : start + (/^\w+/.exec(text.slice(start))?.[0].length ?? 0);
  if (endLine > line) return new Range(row, start, endLine - 1, end);
  return new Range(row, start, row, Math.max(end, start + 1));
}
