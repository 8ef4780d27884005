<!-- It shows once a card of this subject has asked whether to run its scripts. -->
<script lang="ts">
  import { explain } from '$lib/app/failure';
  import { notices } from '$lib/app/notices.svelte';
  import { store } from '$lib/app/store';
  import type { Subject } from '$lib/collection/subjects';
  import { chooseScripts, runsScripts } from '$lib/features/scripts/consent';

  const { subject }: { subject: Subject } = $props();
  const runs = $derived(runsScripts(subject));

  async function choose(box: HTMLInputElement): Promise<void> {
    await chooseScripts(store, subject, box.checked).catch((error) => {
      box.checked = runs === true;
      notices.show({ text: explain(error), isError: true });
    });
  }
</script>

{#if runs !== undefined}
  <div>
    <label class="choice">
      <input
        type="checkbox"
        checked={runs}
        aria-describedby="scripts-hint"
        onchange={({ currentTarget }) => choose(currentTarget)}
      />
      Run the scripts of these cards
    </label>
    <p class="hint" id="scripts-hint">
      Some Anki cards need theirs to draw choices, hints or the answer.
    </p>
  </div>
{/if}
