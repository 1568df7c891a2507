<main><h1>NetPD</h1></main>
