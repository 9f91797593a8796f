import assert from 'node:assert/strict';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { CURSOR_NOTIFICATION, ServerCommand } from '../../../shared/src/protocol';
import { DEFAULT_SETTINGS } from '../../../shared/src/settings';
import { ENDLESS } from '../support/books';
import { useClients } from '../support/lsp-client';
import { eventually, ROOT, scratchFolder } from '../support/scratch';

const THREE = '(defun f (x) x)\n(thm (equal (f x) x))\n(f 1)\n';

/** A broken ACL2 that leaves a mark when it is run. */
function telltale(): { executable: string; ran(): boolean } {
  const executable = path.join(scratchFolder(), 'acl2');
  writeFileSync(executable, '#!/bin/sh\n: > "$0.ran"\n', { mode: 0o755 });
  return { executable, ran: () => existsSync(`${executable}.ran`) };
}

describe('settings', () => {
  const start = useClients();

  it("are the manifest's, with its defaults, and all are documented", () => {
    const { properties } = JSON.parse(readFileSync(path.join(ROOT, 'package.json'), 'utf8')).contributes.configuration;
    const reference = readFileSync(path.join(ROOT, 'docs/reference.md'), 'utf8');
    for (const [key, value] of Object.entries(DEFAULT_SETTINGS)) {
      if (key !== 'trusted') assert.equal(properties[`acl2.${key}`].default, value);
      assert.ok(reference.includes(`\`acl2.${key}\``), key);
    }
    for (const command of Object.values(ServerCommand)) assert.ok(reference.includes(`\`${command}\``), command);
  });

  it('switch the prover for books that are open', async () => {
    const client = await start();
    const book = client.open(THREE);
    assert.deepEqual(await book.settled(), ['unchecked', 'unchecked', 'unchecked']);
    await client.configure({ prover: 'builtin' });
    await eventually('the verdicts', () => book.states?.join() === 'ok,ok,ok');
  });

  it('are named when they are wrong, and then keep their defaults', async () => {
    const client = await start({ settings: { prover: 'none', secondsPerEvent: 'long' } });
    assert.match(await eventually('the warning', () => client.messages[0]), /acl2\.secondsPerEvent must be a number.*"long"/);
  });

  for (const [how, options] of Object.entries({
    'initializationOptions, whatever comes later': {
      settings: { trusted: false },
      configuration: { trusted: true, prover: 'acl2' },
    },
    'the configuration': { settings: { prover: 'acl2' }, configuration: { trusted: false } },
    'a configuration that cannot be fetched': { settings: {}, configuration: new Error('not ready') },
    'a value that is not true': { settings: { trusted: 'false' } },
  })) {
    it(`withhold trust through ${how}`, async () => {
      const { executable, ran } = telltale();
      const book = (await start({ ...options, env: { ACL2: executable } })).open(THREE);
      assert.deepEqual([await book.settled(), book.status!.prover, ran()], [['ok', 'ok', 'ok'], 'builtin', false]);
    });
  }

  it('that name a broken ACL2 give one message, however many books and edits follow', async () => {
    const { executable, ran } = telltale();
    const client = await start({ settings: { executable } });
    const books = [client.open(THREE), client.open(THREE)];
    await books[0].settled();
    books[1].replace('(f 1)', '(f 2)');
    assert.deepEqual(await books[1].settled(), ['unchecked', 'unchecked', 'unchecked']);
    assert.deepEqual([ran(), client.messages], [true, [books[1].status!.fault]]);
    assert.ok(client.messages[0].includes(executable));
  });

  it('onSave keeps what an edit leaves true, and checks the rest at the save', async () => {
    const book = (await start({ settings: { prover: 'builtin', check: 'onSave' } })).open(THREE);
    await book.settled();
    book.replace('(thm', '; why\n(thm');
    assert.deepEqual(await book.settled(), ['ok', 'ok', 'ok']);
    book.replace('(f x) x))', '(f x) y))');
    assert.deepEqual(await book.settled(), ['ok', 'unchecked', 'unchecked']);
    await book.notify('didSave');
    await eventually('the verdicts', () => book.states?.join() === 'ok,failed,ok');
  });

  it('toCursor follows the cursor', async () => {
    const client = await start({ settings: { prover: 'builtin', check: 'toCursor' } });
    const book = client.open(THREE);
    assert.deepEqual(await book.settled(), ['ok', 'unchecked', 'unchecked']);
    await client.connection.sendNotification(CURSOR_NOTIFICATION, { uri: book.uri, position: book.at('equal') });
    await eventually('the verdicts', () => book.states?.join() === 'ok,ok,unchecked');
  });

  it('manual waits to be asked', async () => {
    const book = (await start({ settings: { prover: 'builtin', check: 'manual' } })).open(THREE);
    assert.deepEqual(await book.settled(), ['unchecked', 'unchecked', 'unchecked']);
    await book.command(ServerCommand.checkToCursor, { position: book.at('equal') });
    await eventually('the verdicts', () => book.states?.join() === 'ok,ok,unchecked');
  });

  it('limit the time of an event, which a plain client sees as progress and then as an error', async () => {
    const client = await start({
      settings: { prover: 'builtin', secondsPerEvent: 1 },
      capabilities: { window: { workDoneProgress: true } },
    });
    const book = client.open(ENDLESS);
    assert.match(String((await eventually('the error', () => book.published?.diagnostics[0])).message), /time limit/);
    await eventually('the end of the progress', () => client.progress.at(-1)?.kind === 'end');
    assert.equal(client.progress[0].title, 'Checking the book');
  });
});
