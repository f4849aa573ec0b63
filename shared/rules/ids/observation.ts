import type { Text } from '../../messages/text.ts';

/** What an object has to show for a facet. A facet's patterns can name several things at once. */
export interface Observation {
  /** One of them matches: the facet selects the object, or its prohibition is broken. */
  readonly some: boolean;
  /** The facet is met as a required one. */
  readonly met: boolean;
  /** The facet is met as an optional one: what the object has matches, or it has nothing of the kind. */
  readonly metWherePresent: boolean;
  /** What is there, in words. Asked for only when it is reported. */
  found(): Text;
}

/** For facets that one match is enough to meet. */
export const anyMatch = (present: boolean, some: boolean, found: () => Text): Observation => ({
  some,
  met: some,
  metWherePresent: some || !present,
  found,
});
