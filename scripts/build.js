// Builds everything in `dist`.
import { bundleCommand } from './build/bundle-command.js';
import { bundleLibrary } from './build/bundle-library.js';
import { bundleWorkbench } from './build/bundle-workbench.js';
import { writeNotices } from './build/write-notices.js';

const sources = await Promise.all([bundleCommand(), bundleLibrary(), bundleWorkbench()]);
writeNotices(sources.flat());
