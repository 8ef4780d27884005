import type { Reroute } from '@sveltejs/kit';

/** Some static hosts link to a folder's page by its file name. */
export const reroute: Reroute = ({ url }) => url.pathname.replace(/index\.html$/, '');
