// Installs the npm packages, for the commands that do not do so themselves: lint, format and check.
import { ensureDependencies } from './setup/dependencies.mjs';

ensureDependencies();
