// How the elements look. Apps change it through the `--jeson-` properties and `::part()`.

const SHARED = `
:host {
  color-scheme: light dark;
  --background: var(--jeson-background, light-dark(#ffffff, #20232b));
  --text: var(--jeson-text, light-dark(#1b1e26, #eceef3));
  --muted: var(--jeson-muted, light-dark(#5b6271, #a4abba));
  --border: var(--jeson-border, light-dark(#8b92a1, #7a8294));
  --accent: var(--jeson-accent, light-dark(#2456d6, #8fb0ff));
  --danger: var(--jeson-danger, light-dark(#b3261e, #ff9d94));
  --radius: var(--jeson-radius, 0.5rem);
  --line: color-mix(in srgb, var(--border) 40%, transparent);
}
* { box-sizing: border-box; }
[hidden], :host([hidden]) { display: none !important; }
:focus-visible { outline: 2px solid var(--accent); outline-offset: 2px; }
.form, .dialog {
  padding: clamp(1rem, 4vw, 1.4rem);
  border: 1px solid var(--line);
  border-radius: calc(var(--radius) * 1.5);
  background: var(--background);
  color: var(--text);
  font: 1rem / 1.45 var(--jeson-font, system-ui, sans-serif);
  text-align: start;
  overflow-wrap: anywhere;
}
.title, p { margin: 0; }
.title { font-size: 1.15em; }
.buttons { display: flex; flex-wrap: wrap; gap: 0.6rem; margin-top: 1.4rem; }
.button {
  min-height: 2.75rem;
  padding: 0 1.1rem;
  border: 1px solid var(--line);
  border-radius: var(--radius);
  background: var(--background);
  color: inherit;
  font: inherit;
  font-weight: 550;
  cursor: pointer;
}
.button:hover { filter: brightness(0.95); }
.primary { border-color: transparent; background: var(--accent); color: var(--background); }
`

export const FORM_STYLES = `${SHARED}
:host { display: block; max-width: var(--jeson-width, 36rem); }
.fields { display: grid; grid-template-columns: minmax(0, 1fr); gap: 1rem; }
.title:not([hidden]) + .fields, .form > .message { margin-top: 1rem; }
.label { display: block; margin-bottom: 0.25rem; color: var(--muted); font-size: 0.875em; font-weight: 550; }
.unseen { position: absolute; width: 1px; height: 1px; overflow: hidden; clip-path: inset(50%); }
.control { position: relative; }
.input {
  width: 100%;
  height: 2.75rem;
  padding: 0 0.75rem;
  border: 1px solid var(--border);
  border-radius: var(--radius);
  outline-offset: -1px;
  background: transparent;
  color: inherit;
  font: inherit;
}
.input::placeholder { color: var(--muted); }
.input::-webkit-search-cancel-button { display: none; }
.input[aria-invalid] { border-color: var(--danger); outline-color: var(--danger); }
.field:not([data-clear="Never"]) .input { padding-inline-end: 2.75rem; }
.clear {
  display: none;
  position: absolute;
  inset-block: 0;
  inset-inline-end: 0;
  width: 2.75rem;
  padding: 0;
  border: 0;
  background: none;
  color: var(--muted);
  font-size: 1.3em;
  cursor: pointer;
}
[data-clear="Always"] .clear,
[data-clear="WhileEditing"] .input:focus + .clear,
[data-clear="UnlessEditing"] .input:not(:focus) + .clear { display: block; }
.message { margin-top: 0.3rem; color: var(--danger); font-size: 0.875em; }
.delete { margin-inline-start: auto; color: var(--danger); }
[aria-busy] .save { cursor: progress; }
`

export const ALERT_STYLES = `${SHARED}
:host { display: contents; }
.dialog { width: min(24rem, 100vw - 2rem); max-width: none; box-shadow: 0 0.75rem 2.5rem #0003; }
.dialog:not(:modal) { position: fixed; z-index: var(--jeson-layer, 1000); inset: auto 1rem 1rem auto; max-height: 80vh; margin: 0; overflow: auto; }
.dialog::backdrop { background: #10131a80; }
.message { color: var(--muted); white-space: pre-line; }
.title:not([hidden]) + .message { margin-top: 0.4rem; }
.buttons { justify-content: flex-end; }
`
