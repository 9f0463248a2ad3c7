import { workerData } from 'node:worker_threads';
import type { Config, FunctionDriver, TestInput } from '../../config.js';
import { serve } from '../../run/worker-pool.js';
import { callFunction } from './read-output.js';

// A function cannot be sent to a thread, so each worker imports the config for itself.
const { configUrl, folder }: { configUrl: string; folder: string } = workerData;
const config: Config = (await import(configUrl)).default;

serve((test: TestInput) => callFunction(config.driver as FunctionDriver, test, folder));
