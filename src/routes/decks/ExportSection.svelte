<script lang="ts">
  import { exportCards, EXPORT_FORMATS, exporting, type ExportFormat } from '$lib/app/exporting';
  import { study } from '$lib/app/study';
  import { lineage, pathText } from '$lib/collection/subjects';
  import JobStatus from '$lib/ui/JobStatus.svelte';

  const subjects = $derived.by(() => {
    const overview = study.roundContext?.overview;
    const withCards = [...(overview?.totals.keys() ?? [])].flatMap((id) =>
      lineage(overview?.tree.byId.get(id)),
    );
    return [...new Set(withCards)].sort((a, b) =>
      a.key.localeCompare(b.key, undefined, { numeric: true }),
    );
  });

  let subjectKey = $state('');
  let format: ExportFormat = $state('csv');
  const subject = $derived(subjects.find(({ key }) => key === subjectKey));
</script>

<section class="panel" aria-labelledby="save-cards">
  <h2 id="save-cards">Save cards to a file</h2>
  <div class="columns">
    <label class="field">
      Which cards
      <select bind:value={subjectKey}>
        <option value="">Everything</option>
        {#each subjects as { key, path } (key)}<option value={key}>{pathText(path)}</option>{/each}
      </select>
    </label>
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
