/** A paragraph, in which backquotes mark code and there is no other markup, or lines of code. */
export type Block =
  | { readonly kind: 'text'; readonly text: string }
  | { readonly kind: 'code'; readonly language: 'syn' | 'c'; readonly text: string };

export function text(paragraph: string): Block {
  return { kind: 'text', text: paragraph };
}

export function code(lines: string, language: 'syn' | 'c' = 'syn'): Block {
  return { kind: 'code', language, text: lines };
}
