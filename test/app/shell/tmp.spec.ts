import { test, expect } from '../support/app';
test('smoke', async ({ app }) => {
  console.log(await app.page.evaluate(async () => {
    const r = await netpd.call('ready');
    const o = await netpd.call('openText', {name:'a', text:'(A:1,B:2);'});
    return JSON.stringify([r, o, await netpd.run('x', {source:o.value.sourceId}, {slot:'answer'})]);
  }));
  await app.screenshot('smoke');
});
