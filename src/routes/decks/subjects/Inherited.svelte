<!-- Says where a number comes from, and offers to give up the subject's own. -->
<script lang="ts">
  import { ownOption } from '$lib/collection/subject-options';
  import { lineage, type Subject } from '$lib/collection/subjects';
  import { saveOptions } from './save-options';

  interface Props {
    subject: Subject;
    name: 'newPerDay' | 'reviewsPerDay' | 'targetRecall';
  }

  const { subject, name }: Props = $props();
  const source = $derived(
    lineage(subject.parent).find((one) => ownOption(one, name) !== undefined)?.name ?? 'Settings',
  );
</script>

{#if ownOption(subject, name) !== undefined}
  <button type="button" class="quiet" onclick={() => saveOptions(subject, { [name]: null })}>
    <span>Go by <bdi>{source}</bdi> again</span>
  </button>
{:else}
  From <bdi>{source}</bdi>{name === 'targetRecall' ? '.' : ', and shared with other subjects.'}
{/if}

<style>
  button {
    padding-inline: 0;
    text-align: start;
  }
</style>
