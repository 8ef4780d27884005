/** Where the one banner goes while a question is showing: beneath it, and clear of the buttons. */
export const bannerSlot: { element?: HTMLElement } = $state({});
