export interface BcfViewpoint {
  readonly guid: string;
  /** GlobalIds. */
  readonly selection: readonly string[];
  /** A PNG. */
  readonly snapshot: Uint8Array;
}

export interface BcfTopic {
  readonly guid: string;
  readonly title: string;
  readonly description: string;
  readonly type: string;
  readonly status: string;
  readonly priority: string;
  readonly author: string;
  readonly assignee?: string;
  /** An ISO date with its time. */
  readonly date: string;
  /** The name of the model's file. */
  readonly file: string;
  readonly viewpoints: readonly BcfViewpoint[];
}

export interface BcfArchive {
  readonly date: string;
  readonly project?: { readonly guid: string; readonly name: string };
  /** The values that tools should offer, whether or not a topic uses them. */
  readonly topicTypes: readonly string[];
  readonly priorities: readonly string[];
  readonly topics: readonly BcfTopic[];
}
