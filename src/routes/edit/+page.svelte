<div class="page"><h1>Edit</h1></div>
