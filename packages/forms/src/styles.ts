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
fieldset { display: contents; }
.fields { display: grid; grid-template-columns: minmax(0, 1fr); gap: 1rem; }
.fields > :not(.section) { display: contents; }
.section { display: grid; grid-template-columns: minmax(0, 1fr); gap: inherit; }
.section:not(:first-child), .section + :not(.section) > :nth-child(1 of :not([hidden])) { margin-top: 0.4rem; padding-top: 1rem; border-top: 1px solid var(--line); }
.heading { margin: 0 0 -0.3rem; font-weight: 650; }
.title:not([hidden]) + .fields, fieldset > .message { margin-top: 1rem; }
.label { display: block; margin-bottom: 0.25rem; color: var(--muted); font-size: 0.875em; font-weight: 550; }
.required::after { content: " *" / ""; color: var(--danger); }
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
textarea.input { display: block; height: auto; min-height: 5.6rem; max-height: 60vh; padding-block: 0.6rem; field-sizing: content; resize: vertical; }
select.input:not([multiple]) { padding-inline-end: 2.25rem; background: var(--background); appearance: none; text-overflow: ellipsis; }
.control:has(> select:not([multiple]))::after {
  content: "";
  position: absolute;
  inset-block-start: 1rem;
  inset-inline-end: 1rem;
  width: 0.5rem;
  height: 0.5rem;
  border: solid var(--muted);
  border-width: 0 2px 2px 0;
  rotate: 45deg;
  pointer-events: none;
}
select[multiple].input { display: block; height: auto; min-height: 2.75rem; padding: 0.3rem; overflow-y: auto; background-color: var(--background); }
select[multiple] option { padding: 0.3rem 0.45rem; border-radius: calc(var(--radius) / 2); }
.field[data-type="Number"]:dir(rtl) .input { direction: ltr; text-align: right; }
select[multiple] option:checked { background: linear-gradient(var(--accent), var(--accent)) var(--accent); color: var(--background); }
.input[readonly], .input:disabled { border-color: var(--line); background: color-mix(in srgb, var(--border) 12%, transparent); opacity: 1; }
.toggle { flex: none; width: 1.25rem; height: 1.25rem; margin: 0; accent-color: var(--accent); }
.toggle[aria-invalid]:not(:focus-visible) { outline: 1px solid var(--danger); outline-offset: 1px; }
@media not (forced-colors: active) {
  [role="switch"] {
    width: 2.5rem;
    height: 1.5rem;
    border-radius: 1rem;
    background: radial-gradient(circle, var(--background) 0.52rem, transparent 0.58rem) left / 1.5rem no-repeat var(--border);
    appearance: none;
  }
  [role="switch"]:checked { background-color: var(--accent); }
  [role="switch"]:checked:dir(ltr), [role="switch"]:not(:checked):dir(rtl) { background-position: right; }
  [role="switch"]:disabled { opacity: 0.5; }
}
@media (prefers-reduced-motion: no-preference) { [role="switch"] { transition: background-position 0.12s; } }
.options { display: flex; flex-wrap: wrap; gap: 0 1.4rem; }
.option { display: flex; align-items: center; gap: 0.5rem; min-height: 2.25rem; }
.field:has(> .toggle) { display: grid; grid-template-columns: auto minmax(0, 1fr); align-items: center; column-gap: 0.6rem; }
.field > .toggle { grid-area: 1 / 1; }
.field:has(> .toggle) > :not(.toggle) { grid-column: 2; }
.field:has(> .toggle) > .label { margin: 0; padding-block: 0.25rem; color: inherit; font: inherit; }
.field[data-type="Custom"]:has(> .message[hidden]), .field[data-type="Custom"] > .control { display: none; }
.input::placeholder { color: var(--muted); }
.input::-webkit-search-cancel-button { display: none; }
.input[aria-invalid] { border-color: var(--danger); outline-color: var(--danger); }
.field:not([data-clear="Never"]):dir(ltr) .input { padding-right: 2.75rem; }
.field:not([data-clear="Never"]):dir(rtl) .input { padding-left: 2.75rem; }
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
.help, .message { margin-top: 0.3rem; color: var(--muted); font-size: 0.875em; }
.message { color: var(--danger); }
.list { position: relative; }
.row { margin-bottom: 0.6rem; padding: 0.75rem; border: 1px solid var(--line); border-radius: var(--radius); }
.row > .fields { grid-template-columns: repeat(auto-fit, minmax(min(10rem, 100%), 1fr)); }
.row .section, .row .field:has(textarea) { grid-column: 1 / -1; }
.actions { display: flex; flex-wrap: wrap; gap: 0.6rem; justify-content: flex-end; margin-top: 0.6rem; }
.actions:has(.remove[hidden]) { display: none; }
.actions .button { font-size: 0.875em; }
.button:disabled, [aria-disabled="true"] { opacity: 0.45; cursor: default; }
.delete { margin-inline-start: auto; color: var(--danger); }
[aria-busy] .save { opacity: 0.75; cursor: progress; }
`

export const ALERT_STYLES = `${SHARED}
:host { display: contents; }
.dialog { width: min(24rem, 100vw - 2rem); max-width: none; box-shadow: 0 0.75rem 2.5rem #0003; }
.dialog:not(:modal) { position: fixed; z-index: var(--jeson-layer, 1000); inset: auto 1rem 1rem auto; max-height: 80vh; margin: 0; overflow: auto; }
.dialog::backdrop { background: #10131a80; }
.message { color: var(--muted); white-space: pre-line; }
.title:not([hidden]) + .message { margin-top: 0.4rem; }
.buttons { justify-content: flex-end; }
.destructive { color: var(--danger); }
.primary.destructive { background: var(--danger); color: var(--background); }
`
