/** Asks the user whether a project's plugin or formatter may run, once for each content in a session. */
import type { ConsentSubject } from "../addons/consent.ts";
import { isRecord } from "../config/json-values.ts";
import type { Client } from "./client.ts";

const ALLOW = "Allow";
const REFUSE = "Refuse";

export class Consents {
  /** The user has told the editor not to trust the workspace, which answers every question. */
  readonly isUntrusted: boolean;
  private readonly questions = new Map<string, Promise<boolean | undefined>>();
  private readonly answers = new Map<string, boolean | undefined>();

  constructor(private readonly client: Client) {
    const options: unknown = client.params.initializationOptions;
    this.isUntrusted = isRecord(options) && options.isUntrusted === true;
  }

  ask(subject: ConsentSubject): Promise<boolean | undefined> {
    const key = JSON.stringify(subject);
    if (!this.questions.has(key)) this.questions.set(key, this.put(subject, key));
    return this.questions.get(key)!;
  }

  /** For work that cannot wait for the user: the answer so far. `onAnswer` is called when there is a new one. */
  askInBackground(subject: ConsentSubject, onAnswer: () => void): boolean | undefined {
    const key = JSON.stringify(subject);
    if (!this.questions.has(key)) void this.ask(subject).then((answer) => answer !== undefined && onAnswer());
    return this.answers.get(key);
  }

  private async put({ kind, path, content }: ConsentSubject, key: string): Promise<boolean | undefined> {
    if (this.isUntrusted) return undefined;
    const question =
      kind === "plugin"
        ? `This workspace wants to run the plugin ${path}. It would run in a sandbox, with no access to your files.`
        : `The settings of ${path} name an external formatter: ${content}. It would run with all your rights.`;
    const choice = await this.client.ask(question, [ALLOW, REFUSE]);
    const answer = choice === undefined ? undefined : choice === ALLOW;
    this.answers.set(key, answer);
    return answer;
  }
}
