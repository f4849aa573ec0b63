import { type SESv2Client, SendEmailCommand } from '@aws-sdk/client-sesv2';
import { type Mailer, toMime } from './mailer.ts';

export const sesMailer = (client: SESv2Client, from: string): Mailer => ({
  async send(mail) {
    await client.send(
      new SendEmailCommand({
        Destination: { ToAddresses: [mail.to.address] },
        Content: { Raw: { Data: await toMime(mail, from) } },
      }),
    );
  },
});
