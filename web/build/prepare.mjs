// npm runs this when the package is installed from a git URL. It builds the engine, and puts the package's files in ./dist.
import { execSync } from 'node:child_process';
import fs from 'node:fs/promises';
import { project } from './paths.mjs';

execSync('mvn --batch-mode --quiet -Dquick -Dmaven.test.skip -Dpage.phase=none --projects web --also-make package', {
  cwd: project(),
  stdio: 'inherit',
});
await fs.rm(project('dist'), { recursive: true, force: true });
await fs.cp(project('web/target/package/dist'), project('dist'), { recursive: true });
