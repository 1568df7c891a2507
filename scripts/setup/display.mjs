import { node, run } from './run.mjs';

/** On Linux, tests get a screen of their own, so that they neither need nor disturb a desktop. */
export function nodeWithDisplay(args) {
  if (process.platform !== 'linux') return node(args);
  const env = { ...process.env, XDG_SESSION_TYPE: 'x11', WAYLAND_DISPLAY: undefined };
  run('xvfb-run', ['--auto-servernum', '--server-args=-screen 0 1920x1200x24', process.execPath, ...args], {
    env,
  });
}
