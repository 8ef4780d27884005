<div class="page"><h1>Stats</h1></div>
