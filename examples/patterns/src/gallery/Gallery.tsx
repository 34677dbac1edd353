import { catalog, type Pattern } from './catalog';
import { RequestCount, Requests } from './Requests';
import { ServerControls } from './ServerControls';
import { Source } from './Source';

function PatternPage({ title, summary, steps, demos, files, action }: Pattern) {
  return (
    <>
      <h1>{title}</h1>
      <p className="summary">{summary}</p>
      <ul className="steps">
        {steps.map((step) => (
          <li key={step}>{step}</li>
        ))}
      </ul>
      <ServerControls action={action} />
      <div className="columns">
        <div>
          <section className="card" aria-label="Demo">
            <header>
              <h2>Demo</h2>
              <RequestCount />
            </header>
            {demos.map((Demo, index) => (
              <div key={index} className="demo">
                <Demo />
              </div>
            ))}
          </section>
          <Requests />
        </div>
        <Source files={files} />
      </div>
    </>
  );
}

/** On a phone the links are one row that scrolls. Turning the phone changes which of them fit. */
function keepCentred(link: HTMLAnchorElement) {
  const row = link.parentElement!;
  const observer = new ResizeObserver(() => {
    row.scrollLeft = link.offsetLeft - (row.clientWidth - link.clientWidth) / 2;
  });
  observer.observe(row);
  return () => observer.disconnect();
}

export function Gallery({ address }: { address: string }) {
  const current = address === '/' ? catalog[0] : catalog.find((pattern) => pattern.address === address);

  return (
    <div className="gallery">
      <title>{`${current?.title ?? 'Not found'} · Patterns`}</title>
      <header className="side">
        <a className="skip" href="#main">
          Skip to the demo
        </a>
        <a className="brand" href="/">
          <img src="/icon.svg" alt="" width="26" height="26" />
          Patterns
        </a>
        {/* Plain links: each demo starts on a new page, with an empty cache and a count of zero. */}
        <nav aria-label="Patterns">
          {catalog.map((pattern) => (
            <a
              key={pattern.address}
              href={pattern.address}
              {...(pattern === current && { 'aria-current': 'page', ref: keepCentred })}
            >
              {pattern.title}
            </a>
          ))}
        </nav>
      </header>
      <main id="main" tabIndex={-1}>
        {current ? (
          <PatternPage {...current} />
        ) : (
          <>
            <h1>Not found</h1>
            <p className="summary">There is no pattern at this address. Choose one from the list.</p>
          </>
        )}
      </main>
    </div>
  );
}
