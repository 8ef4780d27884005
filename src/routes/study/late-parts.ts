export { judgeFor } from '$lib/features/check/judge';
export { default as CheckResult } from './CheckResult.svelte';
export { default as Letters } from './Letters.svelte';
export { default as Runs } from './Runs.svelte';
export { default as FlagMark } from './FlagMark.svelte';
export { default as ReadAloud } from './ReadAloud.svelte';
