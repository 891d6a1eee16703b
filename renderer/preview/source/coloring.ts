// Colours for the two languages that have no grammar in the page. They judge nothing.
import { StreamLanguage } from '@codemirror/language';
import type { Extension } from '@codemirror/state';

/** The first rule that matches names the token. */
function coloredBy(rules: readonly (readonly [RegExp, string])[]): Extension {
  return StreamLanguage.define({
    token(stream) {
      const rule = rules.find(([pattern]) => stream.match(pattern));
      if (!rule) stream.match(/^[\p{L}\d_]+/u) || stream.next();
      return rule?.[1] ?? null;
    },
  });
}

const COMMENT = [/^(\/\/.*|\/\*.*?(\*\/|$))/, 'comment'] as const;
const NUMBER = [/^\d+(\.\d+)?/, 'number'] as const;

export const SETTINGS_LANGUAGE = coloredBy([
  COMMENT,
  [/^"(\\.|[^"\\])*"(?=\s*:)/, 'propertyName'],
  [/^"(\\.|[^"\\])*"?/, 'string'],
  [/^(true|false|null)\b/, 'bool'],
  NUMBER,
  [/^[{}[\],:]/, 'punctuation'],
]);

export const FORMULA_LANGUAGE = coloredBy([
  COMMENT,
  [/^('[^']*'?|"[^"]*"?)/, 'string'],
  [/^((\|->)?\[[^[\]]*\]|[$@]\{[^{}]*\}|@\w+)/, 'variableName'],
  [/^[A-Za-z_]\w*(?=\s*\()/, 'keyword'],
  NUMBER,
  [/^[-+*/%&|^<>=!(),]/, 'operator'],
]);
