import type { Draft } from './draft.js';
import type { Element } from './elements.js';

/** The function that makes a use of `list(member, separator)`, whose rules it writes when they are first needed. */
export function listMaker(draft: Draft) {
  let general: Element | undefined;
  return (member: Element, separator: Element) => {
    if (!general) {
      general = draft.name('list(member, separator)');
      const [anyMember, anySeparator] = ['member', 'separator'].map((text) => ({ text, type: 'void', word: '' }));
      // A procedure, since the member's type is not known here.
      draft.add(general, [anyMember], { odds: 1 });
      draft.add(general, [general, anySeparator, anyMember]);
    }
    const list = draft.name(`list(${member.text}, ${separator.text})`, general.type);
    draft.rules
      .get(list.name)
      .push({ elements: [member], weight: 2 }, { elements: [list, separator, member], weight: 1 });
    return list;
  };
}
