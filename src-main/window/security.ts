import { app, protocol, type Session } from 'electron';

export const SCHEME = 'netpd';

/** Cuts the app off from the network and from other pages. Call this before the app is ready. */
export function lockDownApp(): void {
  // Chromium's own services go around the request filter below. Without names they reach nothing.
  app.commandLine.appendSwitch('host-resolver-rules', 'MAP * ~NOTFOUND');
  app.commandLine.appendSwitch('no-proxy-server');
  app.commandLine.appendSwitch('disable-background-networking');
  app.commandLine.appendSwitch('disable-component-update');
  protocol.registerSchemesAsPrivileged([{ scheme: SCHEME, privileges: { standard: true, secure: true } }]);
  app.on('session-created', lockDownSession);
  app.on('web-contents-created', (_event, contents) => {
    contents.setWindowOpenHandler(() => ({ action: 'deny' }));
    contents.on('will-navigate', (event) => event.preventDefault());
    contents.on('will-frame-navigate', (event) => event.preventDefault());
    contents.on('will-attach-webview', (event) => event.preventDefault());
    contents.setWebRTCIPHandlingPolicy('disable_non_proxied_udp');
  });
}

function lockDownSession(session: Session): void {
  // The spell checker downloads a dictionary for each of its languages, even when no page uses it.
  session.setSpellCheckerLanguages([]);
  session.setSpellCheckerEnabled(false);
  session.setPermissionCheckHandler(() => false);
  session.setPermissionRequestHandler((_contents, _permission, grant) => grant(false));
  session.on('will-download', (event) => event.preventDefault());
  session.webRequest.onBeforeRequest(({ url }, decide) => {
    decide({ cancel: ![`${SCHEME}:`, 'data:', 'blob:'].some((local) => url.startsWith(local)) });
  });
}

export const SAFE_PAGE = {
  sandbox: true,
  contextIsolation: true,
  nodeIntegration: false,
  spellcheck: false,
} as const;

/** The content policy for all but scripts. It allows inline styles, since Svelte and cytoscape write them. */
const PASSIVE_CONTENT = [
  "default-src 'none'",
  "style-src 'self' 'unsafe-inline'",
  "img-src 'self' data: blob:",
  "font-src 'self' data:",
  "base-uri 'none'",
  "form-action 'none'",
  "frame-ancestors 'none'",
].join('; ');

export function pageHeaders(type: string, scripts: 'self' | 'none'): Record<string, string> {
  return {
    'Content-Type': type,
    'Content-Security-Policy': `${PASSIVE_CONTENT}; script-src '${scripts}'`,
    'X-Content-Type-Options': 'nosniff',
  };
}
