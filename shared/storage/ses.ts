import { SESv2Client, SendEmailCommand } from '@aws-sdk/client-sesv2';
import { type Mail, toMime } from './mailer.ts';

const client = new SESv2Client();

export async function sendThroughSes(mail: Mail, from: string): Promise<void> {
  const message = {
    Destination: { ToAddresses: [mail.to.address] },
    Content: { Raw: { Data: await toMime(mail, from) } },
  };
  await client.send(new SendEmailCommand(message));
}
