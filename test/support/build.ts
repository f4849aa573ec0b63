import { execSync } from 'node:child_process';

/** The tests of the command, the stack and the Lambdas run what is shipped. */
export function setup() {
  execSync('npm run --silent bundle', { stdio: 'inherit' });
}
