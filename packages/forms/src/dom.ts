// What both elements need of the DOM. Nothing here touches it until an element is made, so a server can import it.

export const BaseElement = globalThis.HTMLElement ?? (class {} as typeof HTMLElement)

/** Makes an element, with the parts by which an app's CSS can reach it. A string among the children stays text. */
export function part<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  parts: string,
  attributes: Readonly<Record<string, string>> = {},
  ...children: (Node | string)[]
): HTMLElementTagNameMap[Tag] {
  const element = document.createElement(tag)
  for (const [name, value] of Object.entries({ part: parts, class: parts, ...attributes }))
    element.setAttribute(name, value)
  element.append(...children)
  return element
}

/** Sets a text, and hides an element that has none. */
export function setText(element: HTMLElement, text: string): void {
  if (element.textContent !== text) element.textContent = text
  element.hidden = text === ''
}

const sheets = new Map<string, CSSStyleSheet>()

/** A constructed sheet, unlike a `<style>`, is allowed under a strict content security policy. */
export function shadowOf(host: HTMLElement, styles: string): ShadowRoot {
  const sheet = sheets.get(styles) ?? new CSSStyleSheet()
  // Test environments such as jsdom lack this.
  if (!sheets.has(styles)) sheet.replaceSync?.(styles)
  sheets.set(styles, sheet)
  const root = host.attachShadow({ mode: 'open' })
  root.adoptedStyleSheets = [sheet]
  return root
}

/** A property that was set before the element was defined would hide the class's own. */
export function takeOverProperties(element: HTMLElement, names: readonly string[]): void {
  for (const name of names.filter((each) => Object.hasOwn(element, each))) {
    const value: unknown = Reflect.get(element, name)
    Reflect.deleteProperty(element, name)
    Reflect.set(element, name, value)
  }
}
