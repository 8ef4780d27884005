<script lang="ts">
  import { page } from '$app/state';
  import { readLocal, writeLocal } from '$lib/app/local-state';
  import { notices } from '$lib/app/notices.svelte';
  import { study } from '$lib/app/study';
  import { backlogOf, hasLargeBacklog } from '$lib/study/planning/backlog';
  import Banner from '$lib/ui/Banner.svelte';
  import { counted } from '$lib/ui/words';

  const QUIET_UNTIL = 'backlog-offer-quiet-until';
  const QUIET_DAYS = 7;

  const overview = $derived(study.roundContext?.overview);
  let quietUntilDay = $state(readLocal<number>(QUIET_UNTIL) ?? 0);
  let isOpen = $state(false);
  // It is offered as a round begins, and so costs nothing once the learner has got going.
  const isStarting = $derived(
    page.route.id === '/' &&
      !study.roundContext?.subjectIds &&
      study.snapshot.context.past.length === 0,
  );

  function dismiss(today: number): void {
    quietUntilDay = today + QUIET_DAYS;
    writeLocal(QUIET_UNTIL, quietUntilDay);
  }
</script>

{#if isStarting && overview && overview.today.day >= quietUntilDay && hasLargeBacklog(overview)}
  <div class="offer" class:second={notices.current}>
    <Banner ondismiss={() => dismiss(overview.today.day)}>
      <span>Back from a break? {counted(backlogOf(overview), 'card')} are due.</span>
      <button type="button" class="quiet" onclick={() => (isOpen = true)}>Spread them out</button>
    </Banner>
  </div>
{/if}

{#if isOpen && overview}
  {#await import('./stats/SpreadDialog.svelte') then { default: SpreadDialog }}
    <SpreadDialog {overview} onclose={() => (isOpen = false)} />
  {/await}
{/if}

<style>
  /* With very large text there is room for one message at a time. */
  @container (width < 14rem) {
    .second {
      display: none;
    }
  }

  :global([data-keyboard]) .offer {
    display: none;
  }
</style>
