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
  for (const [name, value] of Object.entries({ ...(parts && { part: parts, class: parts }), ...attributes }))
    element.setAttribute(name, value)
  element.append(...children)
  return element
}

/** Sets a text, and hides an element that has none. */
export function setText(element: HTMLElement, text: string): void {
  if (element.textContent !== text) element.textContent = text
  element.hidden = text === ''
}

/** Sets the attributes that differ, and removes those that are undefined. */
export function setAttributes(element: Element, attributes: Readonly<Record<string, string | undefined>>): void {
  for (const [name, value] of Object.entries(attributes)) {
    if (value === undefined) element.removeAttribute(name)
    else if (element.getAttribute(name) !== value) element.setAttribute(name, value)
  }
}

/** Whether the focus is within an element, or in a child that is slotted there. It holds in a window that is not in front. */
export function hasFocus(element: Element): boolean {
  const root = element.getRootNode() as Partial<ShadowRoot>
  let active = root.activeElement ?? (root.host?.getRootNode() as Partial<Document> | undefined)?.activeElement
  while (active && active !== element) active = active.assignedSlot ?? active.parentElement
  return active === element
}

export function deepActiveElement(): Element | null {
  let element = document.activeElement
  while (element?.shadowRoot?.activeElement) element = element.shadowRoot.activeElement
  return element
}

/** Makes these the children, in order, around the one with the focus. Moving that one would end a composition, and lose a caret. */
export function arrange(parent: Element, children: readonly Element[]): void {
  if (children.length === parent.children.length && children.every((child, index) => parent.children[index] === child))
    return
  const fixed = children.find((child) => child.parentNode === parent && hasFocus(child))
  for (const child of [...parent.children]) if (child !== fixed) child.remove()
  const index = fixed ? children.indexOf(fixed) : -1
  fixed?.before(...children.slice(0, index))
  parent.append(...children.slice(index + 1))
}

const DOUBLE_TAP = 500

/** Listens for clicks, and passes over the second of a double click. */
export function onPress(button: HTMLElement, listener?: () => void): void {
  let [lastTap, isDoubleTap] = [Number.NEGATIVE_INFINITY, false]
  // iOS does not count taps in `detail`.
  button.addEventListener('pointerdown', ({ pointerType, timeStamp }) => {
    isDoubleTap = pointerType === 'touch' && timeStamp - lastTap < DOUBLE_TAP
    lastTap = timeStamp
  })
  button.addEventListener('click', (event) => {
    if (event.detail > 1 || (event.detail === 1 && isDoubleTap)) event.preventDefault()
    else listener?.()
  })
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
