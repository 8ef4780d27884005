<!-- A doubled deck is met while studying, and the way to merge it is on Decks. -->
<script lang="ts">
  import { goto } from '$app/navigation';
  import { resolve } from '$app/paths';
  import { page } from '$app/state';
  import { asyncState } from '$lib/app/async-state.svelte';
  import { nextMergeOffer } from '$lib/app/deck-history';
  import { notices } from '$lib/app/notices.svelte';
  import { study } from '$lib/app/study';
  import { totalsIn } from '$lib/study/rounds/overview';
  import { sumOf } from '$lib/study/rounds/turns';
  import { counted } from '$lib/ui/words';
  import { untrack } from 'svelte';

  const overview = $derived(study.roundContext?.overview);
  const isOnStudy = $derived(page.route.id === '/' && !page.url.searchParams.has('test'));
  /** Doubles come and go with cards, so an answer gives no cause to look again. */
  const cards = $derived(overview ? sumOf(totalsIn(overview), (totals) => totals.cards) : 0);
  const offer = asyncState(async () => (isOnStudy && cards > 0 ? nextMergeOffer() : undefined));
  const text = $derived(
    offer.value &&
      `${counted(offer.value.shared, 'card')} of ${offer.value.names[0]} ${offer.value.shared === 1 ? 'is' : 'are'} here twice.`,
  );

  $effect(() => {
    if (!text || untrack(() => !isOnStudy || notices.current)) return;
    const notice = { text, action: { label: 'See why', run: () => goto(resolve('/decks')) } };
    untrack(() => notices.show(notice));
    return () => notices.current === notice && notices.clear();
  });
</script>
