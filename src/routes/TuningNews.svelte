<!-- Says that the schedule has tuned itself. A glimpse on the way to another screen does not count as told. -->
<script lang="ts" module>
  import { readLocal, writeLocal } from '$lib/app/local-state';

  const TOLD = 'tuning-told';

  export const wasTuningTold = (): boolean => readLocal<boolean>(TOLD) ?? false;
</script>

<script lang="ts">
  import Banner from '$lib/ui/Banner.svelte';

  const READING_MS = 5000;

  const { ondismiss }: { ondismiss: () => void } = $props();

  $effect(() => {
    const timer = setTimeout(writeLocal, READING_MS, TOLD, true);
    return () => clearTimeout(timer);
  });

  function dismiss(): void {
    writeLocal(TOLD, true);
    ondismiss();
  }
</script>

<Banner ondismiss={dismiss}>
  <span>
    Offhand has fitted its schedule to how you remember. No due date has moved. To undo this or
    switch it off, see Your memory under Stats.
  </span>
</Banner>
