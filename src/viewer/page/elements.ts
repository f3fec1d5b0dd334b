// Finds and makes elements. Whatever comes from a file reaches the document as text, never as markup.
import type { Figure } from '../figures.js';

export const byId = <Type extends HTMLElement>(id: string): Type => document.getElementById(id) as Type;

export function element<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  properties: Partial<HTMLElementTagNameMap[Tag]>,
  ...children: (Node | string)[]
): HTMLElementTagNameMap[Tag] {
  const made = Object.assign(document.createElement(tag), properties);
  made.append(...children);
  return made;
}

export function listFigures(list: HTMLElement, figures: readonly Figure[]): void {
  const rows = figures.map(([name, value]) => element('div', {}, element('dt', {}, name), element('dd', {}, value)));
  list.replaceChildren(...rows);
}

export function listNotes(list: HTMLElement, notes: readonly string[]): void {
  list.replaceChildren(...notes.map((note) => element('li', {}, note)));
}

/** Makes an element's children anew only if `content` has changed, so that controls keep their focus and their state. */
export function fill(parent: HTMLElement, content: unknown, make: () => Node[]): void {
  const key = JSON.stringify(content);
  if (parent.dataset.content !== key) parent.replaceChildren(...make());
  parent.dataset.content = key;
}
