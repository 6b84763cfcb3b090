import { EXAMPLES } from '../examples/examples.js';
import { showDialog } from './dialogs.js';
import { handleKeys, html, setText } from './dom.js';
import { textButton } from './icons.js';
import type { Project } from './project.js';

/** Asks for a name and an example, makes the file and opens it. It never replaces one. */
export async function makeNewGrammar(project: Project): Promise<void> {
  const typed = html('input', { type: 'text', id: 'new-name', value: 'grammar.syn', spellcheck: 'false' });
  const examples = html('select', { id: 'new-example' }, ...EXAMPLES.map(({ label }) => html('option', {}, label)));
  const note = html('p', { class: 'error', role: 'alert' });
  const field = (label: string, control: HTMLElement) =>
    html('div', { class: 'field labelled' }, html('label', { for: control.id }, label), control);

  const create = async (): Promise<string> => {
    const stem = typed.value
      .trim()
      .replaceAll('\\', '/')
      .replace(/^(?:\.\/)+/, '');
    if (/(?:^|\/)(?:\.syn)?$/i.test(stem)) throw new Error('Give the grammar a name.');
    const name = /\.syn$/i.test(stem) ? stem : `${stem}.syn`;
    const { text, input } = EXAMPLES[examples.selectedIndex];
    if (!(await project.host.create({ name, bytes: new TextEncoder().encode(text) }))) {
      throw new Error(`There is already a grammar ${name}. Give another name.`);
    }
    project.host.workOn(name).set('file-trace', { text: input });
    return name;
  };
  const dialog = showDialog<string>('New Grammar', (finish) => {
    const submit = () => create().then(finish, ({ message }) => setText(note, message));
    for (const control of [typed, examples] as HTMLElement[]) {
      control.addEventListener('keydown', (event) => handleKeys(event, { Enter: submit }));
    }
    return {
      body: [field('Name', typed), field('Start from', examples), note],
      buttons: [textButton('Cancel', () => finish()), textButton('Create', submit, true)],
    };
  });
  typed.setSelectionRange(0, typed.value.indexOf('.'));
  const name = await dialog.answer;
  if (name !== undefined) await project.open(name);
}
