<script lang="ts">
  import { exportCards, EXPORT_FORMATS, exporting, type ExportFormat } from '$lib/app/exporting';
  import { study } from '$lib/app/study';
  import { pathText, type Subject } from '$lib/collection/subjects';
  import JobStatus from '$lib/ui/JobStatus.svelte';
  import { shownSubjects } from '$lib/ui/subjects/shown';
  import { onDestroy } from 'svelte';
  import Later from '../stats/Later.svelte';

  /** With `only`, that subject is exported and no other is offered. */
  const { only }: { only?: Subject } = $props();
  const overview = $derived(study.roundContext?.overview);
  const subjects = $derived(overview && !only ? shownSubjects(overview) : []);
  let subjectKey = $state('');
  let format: ExportFormat = $state('csv');
  const subject = $derived(only ?? subjects.find(({ key }) => key === subjectKey));

  // The outcome of an export would else be shown on every other subject's page.
  onDestroy(() => {
    if (!exporting.progress) exporting.status = exporting.failure = '';
  });
</script>

<section class="panel" aria-labelledby="save-cards">
  <h2 id="save-cards">Save cards to a file</h2>
  <div class="columns">
    {#if !only}<label class="field">
        Which cards
        <select bind:value={subjectKey}>
          <option value="">Everything</option>
          <Later>
            {#each subjects as { key, path } (key)}<option value={key}>
                {pathText(path)}
              </option>{/each}
          </Later>
        </select>
      </label>{/if}
    <label class="field">
      Format
      <select bind:value={format}>
        {#each Object.entries(EXPORT_FORMATS) as [value, { name }] (value)}<option {value}>
            {name}
          </option>{/each}
      </select>
    </label>
  </div>
  <p class="hint">{EXPORT_FORMATS[format].hint}</p>
  <div>
    <button type="button" onclick={() => exportCards(format, subject)}>Export</button>
  </div>
  <JobStatus job={exporting} label="Export" />
</section>
