// The releases of Node that the tests run the packed tarball under. npm has their binaries as packages.
import { join } from 'node:path';
import { root } from './build/options.js';

/** The oldest that is supported, and the newest of each later line. */
export const OTHER_NODES = ['20.19.0', '22', '24'];

/** npm leaves a hidden folder in `node_modules` alone. */
export const OTHER_NODES_FOLDER = join(root, 'node_modules', '.other-nodes');

export function pathOfNode(release) {
  const program = process.platform === 'win32' ? 'node.exe' : 'node';
  return join(OTHER_NODES_FOLDER, 'node_modules', `node-${release}`, 'bin', program);
}
