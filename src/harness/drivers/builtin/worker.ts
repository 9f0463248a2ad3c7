import { loadEngine } from '../../load-engine.js';

loadEngine<typeof import('./serve.js')>().serveChecks();
