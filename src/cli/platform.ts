export function isWindows(): boolean {
  return process.platform === 'win32';
}

/** On Windows, `NUL` in any folder and letter case is the null device. Node would make a real file of that name. */
export function isWindowsNullDevice(path: string): boolean {
  return isWindows() && /(^|[\\/])nul:?$/i.test(path);
}
