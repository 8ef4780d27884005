<h1>Offhand</h1>
