// Reloads the page once the server has a build other than the one that it shows.
// A hidden tab lets go of its connection, since a browser allows few to one server.

{
  const shown = document.currentScript?.dataset.build;
  /** @type {EventSource | undefined} */
  let builds;
  const listen = () => {
    builds?.close();
    if (document.hidden) return;
    builds = new EventSource("/.catala/builds");
    builds.onmessage = (event) => {
      if (event.data !== shown) location.reload();
    };
  };
  document.addEventListener("visibilitychange", listen);
  listen();
}
