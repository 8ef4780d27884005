<script lang="ts">
  import type { Check } from '$lib/study/check/result';
  import { counted } from '$lib/ui/words';
  import Runs from './Runs.svelte';
  import { tabbableIfScrolling } from './scrolling';

  interface Props {
    check: Check;
    /** The card already shows the key with its key words marked. */
    isKeyMarked: boolean;
  }

  const { check, isKeyMarked }: Props = $props();
  const NAMES = { matches: 'Matches', almost: 'Almost', differs: 'Differs', covers: 'Covers' };
</script>

<div class="check {check.result}" tabindex="-1" {@attach tabbableIfScrolling}>
  <p role="status" aria-label="Check">
    <strong>{NAMES[check.result]}</strong>
    {#if check.result === 'covers'}
      {check.covered} of {counted(check.keyWords, 'key word')}{check.saw ? `; ${check.saw}` : ''}.
      You decide.
    {:else if check.result === 'almost'}
      · {check.saw}. You decide.
    {:else if check.saw}
      · {check.saw}
    {/if}
  </p>
  {#if 'typed' in check && check.typed && check.key}
    <dl>
      <dt>You</dt>
      <dd class="as-typed" dir="auto"><Runs runs={check.typed} tag="del" /></dd>
      <dt>Key</dt>
      <dd class="as-typed" dir="auto"><Runs runs={check.key} tag="ins" /></dd>
    </dl>
  {:else if check.result === 'covers' && !isKeyMarked && check.covered > 0}
    <p class="as-typed key-words" dir="auto"><Runs runs={check.key} tag="mark" /></p>
  {/if}
</div>

<style>
  .check {
    max-height: max(6rem, 0.25 * var(--viewport-height, 100vh));
    overflow-y: auto;
    padding: var(--space-2) var(--space-3);
    border-radius: var(--radius);
    background: var(--caution-soft);
  }

  .matches {
    background: var(--right-soft);
    color: var(--right);
  }

  .differs {
    background: var(--wrong-soft);
  }

  .covers {
    background: var(--accent-soft);
  }

  dl {
    display: grid;
    grid-template-columns: auto 1fr;
    align-items: baseline;
    gap: var(--space-1) var(--space-3);
    margin-block: var(--space-1);
  }

  dt {
    color: var(--muted);
    font-size: var(--small);
  }

  dd {
    font-size: 1.125rem;
    text-align: left;
  }

  .key-words {
    display: -webkit-box;
    overflow: hidden;
    font-size: var(--small);
    -webkit-box-orient: vertical;
    -webkit-line-clamp: 6;
    line-clamp: 6;
  }
</style>
