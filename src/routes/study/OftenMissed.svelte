<script lang="ts">
  import { resolve } from '$app/paths';
  import type { StudyState } from '$lib/app/study-state.svelte';
  import type { Card } from '$lib/study/card';
  import Banner from '$lib/ui/Banner.svelte';
  import { counted } from '$lib/ui/words';

  const { study, card }: { study: StudyState; card: Card } = $props();
</script>

<Banner>
  <span>
    You have missed this card {counted(card.counts.wrong, 'time')}. Other words may help it stick.
  </span>
  <a class="button quiet" href={resolve('/edit')} onclick={() => (study.asked = card.id)}>
    Reword it
  </a>
</Banner>
