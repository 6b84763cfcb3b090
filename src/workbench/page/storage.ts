import { SERVED_PATH } from '../server-protocol.js';

const YEAR_SECONDS = 365 * 24 * 60 * 60;
/** A cookie holds about 4,000 bytes. */
const COOKIE_BYTES = 3500;

export const isServed = () => location.protocol !== 'file:' && location.pathname === SERVED_PATH;

/** What was stored may be missing or damaged, so the caller checks its shape. */
export function readStored(name: string, area: 'localStorage' | 'sessionStorage' = 'localStorage'): unknown {
  try {
    return JSON.parse(window[area].getItem(`agcl-${name}`) ?? '');
  } catch {
    return undefined;
  }
}

/** Says whether the browser took it. Undefined removes it. */
export function store(name: string, value: unknown, area: 'localStorage' | 'sessionStorage' = 'localStorage'): boolean {
  try {
    if (value === undefined) window[area].removeItem(`agcl-${name}`);
    else window[area].setItem(`agcl-${name}`, JSON.stringify(value));
    return true;
  } catch {
    return false;
  }
}

export function fitsCookie(value: unknown): boolean {
  return encodeURIComponent(JSON.stringify(value)).length <= COOKIE_BYTES;
}

/** For what is small. A served page uses cookies, since local storage belongs to one port. */
export function recall(name: string): unknown {
  if (!isServed()) return readStored(name);
  try {
    const cookie = document.cookie.split('; ').find((each) => each.startsWith(`agcl-${name}=`)) ?? '';
    return JSON.parse(decodeURIComponent(cookie.slice(cookie.indexOf('=') + 1)));
  } catch {
    return undefined;
  }
}

export function remember(name: string, value: unknown): void {
  const terms = `path=${SERVED_PATH}; max-age=${YEAR_SECONDS}; samesite=strict`;
  try {
    // biome-ignore lint/suspicious/noDocumentCookie: not every browser has the Cookie Store API
    if (isServed()) document.cookie = `agcl-${name}=${encodeURIComponent(JSON.stringify(value))}; ${terms}`;
    else store(name, value);
  } catch {
    // Where storage is forbidden, a choice lasts as long as the page.
  }
}
