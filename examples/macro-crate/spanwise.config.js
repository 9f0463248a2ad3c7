import { defineConfig } from 'spanwise/harness';

export default defineConfig({ cargo: 'Cargo.toml' });
