<script lang="ts">
  import type { Review } from '$lib/collection/fact';
  import { countGrades } from '$lib/study/card';
  import { gradesText, workText } from '$lib/ui/figures';

  const { reviews }: { reviews: Review[] } = $props();
  const work = $derived({
    ...countGrades(reviews),
    durationMs: reviews.reduce((sum, { durationMs }) => sum + durationMs, 0),
  });
</script>

{#if reviews.length > 0}
  <section class="panel" aria-label="This round">
    <p><strong>{workText(work)}</strong><br />{gradesText(work)}</p>
  </section>
{/if}
