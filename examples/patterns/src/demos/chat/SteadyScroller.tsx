import { Component, createRef, type ReactNode } from 'react';

interface Props {
  /** Where it scrolls to when the first rows arrive. */
  startsAt: 'middle' | 'end';
  children: ReactNode;
}

type Places = [row: Element, top: number][];

const topOf = (element: Element) => element.getBoundingClientRect().top;

/**
 * Holds the rows in view still while others come and go above them.
 * Safari does not do that, and no browser does at the very top.
 * A class, since no hook runs just before React changes the page.
 */
export class SteadyScroller extends Component<Props> {
  box = createRef<HTMLDivElement>();
  hasStarted = false;

  override getSnapshotBeforeUpdate(): Places {
    const box = this.box.current!;
    return [...box.querySelectorAll('li')]
      .map((row): Places[number] => [row, topOf(row)])
      .filter(([, top]) => top >= topOf(box));
  }

  override componentDidMount() {
    this.start();
  }

  override componentDidUpdate(
    _props: Props,
    _state: unknown,
    places: Places,
  ) {
    const [row, top] = places.find(([each]) => each.isConnected) ?? [];
    if (row) this.box.current!.scrollTop += topOf(row) - top!;
    this.start();
  }

  start() {
    const box = this.box.current!;
    if (this.hasStarted || !box.querySelector('li')) return;
    this.hasStarted = true;
    const end = box.scrollHeight - box.clientHeight;
    box.scrollTop = this.props.startsAt === 'end' ? end : end / 2;
  }

  override render() {
    return (
      <div
        ref={this.box}
        className="scroller"
        style={{ overflowAnchor: 'none' }}
        role="region"
        aria-label="Messages"
        tabIndex={0}
      >
        {this.props.children}
      </div>
    );
  }
}
