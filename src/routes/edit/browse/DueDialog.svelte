<script lang="ts">
  import { DAY_MS } from '$lib/collection/study-day';
  import { isoDate } from '$lib/ui/dates';
  import Dialog from '$lib/ui/Dialog.svelte';
  import { untrack } from 'svelte';

  interface Props {
    title: string;
    today: number;
    ondue: (day: number) => void;
    onclose: () => void;
  }

  const FARTHEST_DAYS = 36_500;

  const { title, today, ondue, onclose }: Props = $props();
  let date = $state(untrack(() => isoDate(today)));

  function onsubmit(event: Event): void {
    event.preventDefault();
    ondue(Date.parse(date) / DAY_MS);
  }
</script>

<Dialog {title} {onclose}>
  <form class="stack" {onsubmit}>
    <label class="field">
      Due on
      <input
        type="date"
        required
        min={isoDate(today)}
        max={isoDate(today + FARTHEST_DAYS)}
        bind:value={date}
      />
    </label>
    <p class="hint">
      A new card counts as known from then on. Its next answer sets its date again.
    </p>
    <div class="row"><button type="submit" class="primary">Set date</button></div>
  </form>
</Dialog>
