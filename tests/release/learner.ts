/** What a learner does, on either today's code or the release's. */
export function learnerOn(app) {
  const address = 'http://127.0.0.1/list.csv';
  const networkFor = (text) => ({ fetch: async () => new Response(text), isOnline: () => true });
  const cardsOf = (store) => app.liveCards(store);
  const find = async (store, question) =>
    (await cardsOf(store)).find((card) => card.question === question);

  async function afterSync(store) {
    await app.rederiveStale(store);
    await app.repairNotes(store);
  }

  return {
    find,
    afterSync,
    questions: async (store) => (await cardsOf(store)).map(({ question }) => question).sort(),

    async review(store, question, grade = 3) {
      store.clock.nowMs += 1000;
      return app.reviewCard(store, (await find(store, question)).id, grade);
    },

    /** Changes a card in the editor. */
    async edit(store, cardId, { text, ...rest }) {
      store.clock.nowMs += 1000;
      const draft = await app.draftOf(store, cardId);
      await app.saveDraft(store, {
        ...draft,
        note: { ...draft.note, ...rest, text: { ...draft.note.text, ...text } },
      });
    },

    /** Gives each device the other's facts, as a sync would. */
    async exchange(one, other) {
      for (let round = 0; round < 2; round++) {
        await other.write(await app.allFacts(one), { fromServer: true });
        await one.write(await app.allFacts(other), { fromServer: true });
        for (const store of [one, other]) await afterSync(store);
      }
    },

    async follow(store, text) {
      const fetched = await app.download(networkFor(text), address);
      const choices = await app.firstChoices(store.db, address);
      const { reading } = await app.readFile(fetched.file, choices);
      const { deckId } = await app.previewDeck(store.db, reading, 'List', choices);
      const plan = await app.planImport(store, reading.deck, deckId);
      const result = await app.applyImport(store, plan, { ...choices, name: 'List' });
      await app.startFollowing(store, address, fetched, { ...choices, deckId }, result);
      store.clock.nowMs += 1000;
    },

    /** Checks the followed deck, and answers `removal` if asked about cards that it drops. */
    async check(store, text, removal?) {
      store.clock.nowMs += 1000;
      const parts = { store, network: networkFor(text) };
      await app.checkDecks(parts, 'all');
      const [deck] = await app.getFollowedDecks(store.db);
      if (deck && removal) await app.decideRemoval(parts, deck.id, removal);
    },

    /** Presses Merge decks for as long as it is offered. */
    async mergeOffered(store) {
      for (
        let [offer] = await app.findMergeOffers(store.db);
        offer;
        [offer] = await app.findMergeOffers(store.db)
      ) {
        store.clock.nowMs += 1000;
        await app.mergeDecks(store, offer);
      }
    },
  };
}
