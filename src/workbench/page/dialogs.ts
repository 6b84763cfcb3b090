import { type Child, html } from './dom.js';
import { textButton } from './icons.js';
import { prose } from './prose.js';

export interface Dialog<T> {
  readonly element: HTMLDialogElement;
  /** Undefined if the user cancels. */
  readonly answer: Promise<T | undefined>;
}

/** Shows a modal dialog, whose `content` is given the function that ends it. */
export function showDialog<T>(
  title: string,
  content: (finish: (answer?: T) => void) => { body: Child[]; buttons: Child[] },
  role: 'dialog' | 'alertdialog' = 'dialog',
): Dialog<T> {
  const element = html('dialog', { role, 'aria-label': title });
  const answer = new Promise<T | undefined>((resolve) => {
    const finish = (value?: T) => {
      element.close();
      element.remove();
      resolve(value);
    };
    const { body, buttons } = content(finish);
    element.append(
      html('h2', {}, title),
      html('div', { class: 'dialog-body' }, ...body),
      html('div', { class: 'dialog-buttons' }, ...buttons),
    );
    element.addEventListener('close', () => finish());
  });
  document.body.append(element);
  element.showModal();
  return { element, answer };
}

/** Offers Cancel and then `answers`, the last of which is the primary one. Undefined if the user cancels. */
export function ask<Answer extends string>(
  title: string,
  text: string,
  ...answers: Answer[]
): Promise<Answer | undefined> {
  const content = (finish: (answer?: Answer) => void) => ({
    body: [html('p', {}, ...prose(text))],
    buttons: [
      textButton('Cancel', () => finish()),
      ...answers.map((answer) => textButton(answer, () => finish(answer), answer === answers.at(-1))),
    ],
  });
  return showDialog(title, content, 'alertdialog').answer;
}
