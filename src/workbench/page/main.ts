import { LAUNCH_ELEMENT, type Launch } from '../server-protocol.js';
import { SavedHost } from './saved-host.js';
import { ServedHost } from './served-host.js';
import { Workbench } from './workbench.js';

const launch: Launch = JSON.parse(document.getElementById(LAUNCH_ELEMENT)?.textContent ?? '');
const host =
  launch.kind === 'saved'
    ? new SavedHost(launch.inputs, launch.cases)
    : new ServedHost(launch.grammar, launch.folderId);
void new Workbench(host).start();
