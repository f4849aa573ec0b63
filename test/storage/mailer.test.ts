import { once } from 'node:events';
import { buffer } from 'node:stream/consumers';
import PostalMime from 'postal-mime';
import { SMTPServer } from 'smtp-server';
import { expect, it, onTestFinished } from 'vitest';
import { smtpMailer } from '../../shared/storage/mailer.ts';

it('sends through SMTP to the one recipient, whatever the subject and the name say', async () => {
  const received = [];
  const server = new SMTPServer({
    authOptional: true,
    disableReverseLookup: true,
    disabledCommands: ['STARTTLS'],
    async onData(stream, { envelope }, done) {
      received.push({
        recipients: envelope.rcptTo.map(({ address }) => address),
        mail: await PostalMime.parse(await buffer(stream)),
      });
      done();
    },
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => server.close());

  await smtpMailer(`smtp://127.0.0.1:${server.server.address().port}`, 'gate@example.com').send({
    id: 'r1',
    to: { name: 'Büro, <x@example.com>', address: 'planer@example.com' },
    subject: 'Brücke\r\nBcc: x@example.com',
    text: 'Prüfbericht',
    attachments: [{ filename: 'feedback.bcf', content: Buffer.from([0, 255]) }],
  });

  const [{ recipients, mail }] = received;
  expect(recipients).toEqual(['planer@example.com']);
  expect(mail).toMatchObject({
    from: { address: 'gate@example.com' },
    subject: expect.stringMatching(/^Brücke +Bcc/),
    text: expect.stringContaining('Prüfbericht'),
  });
  expect([...new Uint8Array(mail.attachments[0].content)]).toEqual([0, 255]);
});
