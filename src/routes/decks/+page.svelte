<div class="page"><h1>Decks</h1></div>
