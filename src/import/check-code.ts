import { allActions, macrosOfActions, wordsIn } from './c-code.js';
import { outerReturns, outerUses } from './c-scopes.js';
import type { ParseParameter } from './parameters.js';
import type { Problems } from './problems.js';
import type { YaccFile, YaccSymbol } from './yacc-file.js';

/** Names from inside bison's skeleton, which its manual offers only in part. */
const INTERNALS =
  /^(?:yy(?:[vsl]s[pa]?|n|len|state|token|val|loc|tname|toknum|translate|pact|check|table|errstatus|errlab1?|errorlab|overflow|symbol_name|symbol_kind_t|pcontext_\w+|destruct)|YY(?:NTOKENS|TRANSLATE|POPSTACK|FAIL|SYMBOL_\w+|NSTATES|NRULES|LAST|DPRINTF|_(?:SYMBOL|STACK|REDUCE)_PRINT))$/;

/** Reports C that could not keep its meaning in a procedure, and destructors that compete. */
export function checkCode(file: YaccFile, parameters: readonly ParseParameter[], problems: Problems): void {
  const macros = macrosOfActions(file);
  const reported = new Set<string>();
  const actions = new Set(allActions(file));
  for (const code of [...actions, ...file.code]) {
    for (const { text, span } of wordsIn(code)) {
      if (text === 'YYBACKUP') {
        const fix = 'Have the scanner give the token again, or assign `yychar` and `yylval` in an earlier action.';
        problems.report('cannot-import', span, '`YYBACKUP` cannot come across: a reduction is never undone', fix);
      } else if (INTERNALS.test(text) && !reported.has(text)) {
        reported.add(text);
        // Elsewhere it may be a name of the program's own, or lie under an #if.
        const message = `\`${text}\` belongs to the inside of bison's parsers, and ours have no such name`;
        problems.report(actions.has(code) ? 'cannot-import' : 'not-imported', span, message);
      }
    }
  }
  const destroyed = new Set<YaccSymbol | string>();
  for (const { code, symbols, tags } of file.destructors) {
    for (const target of [...symbols, ...tags]) {
      const name = typeof target === 'string' ? `<${target}>` : target.name;
      if (destroyed.has(target)) problems.fault(code.span, `\`${name}\` already has a destructor`);
      destroyed.add(target);
    }
  }
  for (const [name, { parameters: own, body, span }] of macros) {
    if (outerReturns(body).length > 0) {
      const message = `an action uses \`${name}\`, whose \`return\` would no longer leave \`yyparse\``;
      problems.report(
        'cannot-import',
        span,
        message,
        'Use `YYACCEPT` or `YYABORT` in it, or write it out in the actions.',
      );
    }
    const changed = parameters.find(
      (each) => each.isChanged && !own.includes(each.name) && outerUses(body, each.name).length > 0,
    );
    if (changed) {
      const message = `actions change the parameter \`${changed.name}\`, of which \`${name}\` would see only a copy`;
      problems.report('cannot-import', span, message, 'Pass the parameter to the macro as an argument.');
    }
  }
}
