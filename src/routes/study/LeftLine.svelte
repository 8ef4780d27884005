<script lang="ts">
  import type { Left } from '$lib/study/rounds/round';
  import { formatNumber } from '$lib/ui/words';

  const { left }: { left: Left } = $props();

  function describe(left: Left): [string, string] {
    if (left.mode === 'all') {
      const place = Math.min(left.passed + 1, left.total);
      return [`Card ${formatNumber(place)} of ${formatNumber(left.total)}`, ''];
    }
    if (left.mode === 'chosen') return [`${formatNumber(left.cards)} left`, ''];
    const lanes = (['learning', 'due', 'new'] as const).filter((lane) => left[lane] > 0);
    return [
      `${formatNumber(left.learning + left.due + left.new)} left`,
      lanes.map((lane) => ` · ${formatNumber(left[lane])} ${lane}`).join(''),
    ];
  }

  const [main, detail] = $derived(describe(left));
</script>

<p class="hint"><strong>{main}</strong>{detail}</p>
