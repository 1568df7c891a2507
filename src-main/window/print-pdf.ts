import { BrowserWindow, session } from 'electron';
import { pageHeaders, SAFE_PAGE, SCHEME } from './security';

const PAGE_NUMBERS =
  '<div style="width:100%;text-align:center;font:8px sans-serif;color:#56676a">' +
  '<span class="pageNumber"></span> / <span class="totalPages"></span></div>';

let queue: Promise<unknown> = Promise.resolve();

async function print(html: string): Promise<Uint8Array> {
  const printing = session.fromPartition('printing', { cache: false });
  const page = new BrowserWindow({
    show: false,
    webPreferences: { ...SAFE_PAGE, session: printing, javascript: false },
  });
  printing.protocol.handle(
    SCHEME,
    () => new Response(html, { headers: pageHeaders('text/html; charset=utf-8', 'none') }),
  );
  try {
    await page.loadURL(`${SCHEME}://report/`);
    return await page.webContents.printToPDF({
      preferCSSPageSize: true,
      printBackground: true,
      generateTaggedPDF: true,
      generateDocumentOutline: true,
      displayHeaderFooter: true,
      headerTemplate: '<span></span>',
      footerTemplate: PAGE_NUMBERS,
    });
  } finally {
    printing.protocol.unhandle(SCHEME);
    page.destroy();
  }
}

/** Prints in a hidden page without scripts, one report at a time. The report's CSS sets the paper. */
export function printPdf(html: string): Promise<Uint8Array> {
  const pdf = queue.then(() => print(html));
  queue = pdf.catch(() => undefined);
  return pdf;
}
