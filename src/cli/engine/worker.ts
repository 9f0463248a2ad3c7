import { workerData } from 'node:worker_threads';
import { loadEngine } from '../../harness/load-engine.js';
import type { Engine } from './index.js';
import type { Errand } from './large-stack.js';

const errand: Errand = workerData;
const engine = loadEngine<Engine>();
engine.adoptStreams(errand);
process.exitCode = await engine.carryOut(errand.command, errand.args);
