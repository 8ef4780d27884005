<script lang="ts">
  import { study } from '$lib/app/study';
  import StudyScreen from './study/StudyScreen.svelte';
</script>

<StudyScreen {study} />
